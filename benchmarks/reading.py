"""Reading logs, against decoding them and parsing them as bare XML."""

import random
from pathlib import Path
from xml.etree import ElementTree

from measuring import Ratio, seconds

import jibandoc

COUNT = 1000


def _record(tag: str, **fields: object) -> str:
    return f"<{tag}>\n" + "".join(f"  <{tag}_{k}>{v}</{tag}_{k}>\n" for k, v in fields.items()) + f"</{tag}>\n"


def fictional_log(rng: random.Random) -> bytes:
    """Sized like a real 20 m log: 12 layers, 20 tests, and the descriptive records that fill most of a file."""
    parts = []
    for index in range(1, 13):
        depth = f"{index * 1.7:.2f}"
        name = rng.choice(["シルト質細砂", "砂質シルト", "礫混じり粘土", "玉石混じり砂礫"])
        parts.append(_record("岩石土区分", 下端深度=depth, 岩石土名=name, 岩石土記号="S", 岩石群=""))
        parts.append(_record("色調", 下端深度=depth, 色調名="暗灰"))
        parts.append(_record("観察記事", 上端深度=depth, 下端深度=depth, 記事="架空の観察記事。" * 8))
        parts.append(_record("相対密度稠度", 下端深度=depth, 相対密度コード="", 相対稠度コード=""))
    for index in range(1, 21):
        blows = rng.randrange(1, 16)
        steps = {f"{a}_{a + 10}{k}": v for a in (0, 10, 20) for k, v in (("打撃回数", blows), ("貫入量", 10))}
        parts.append(
            _record("標準貫入試験", 開始深度=index + 0.15, **steps, 合計打撃回数=3 * blows, 合計貫入量=30, 備考="")
        )
    parts.append(_record("孔内水位", 測定年月日="2026-04-01", 孔内水位="1.50", 水位種別コード=12, 水位種別備考=""))
    parts += [_record("掘進工程", 測定年月日="", 掘進深度="", ケーシング下端深度="", 備考="") for _ in range(40)]
    header = "<標題情報><ボーリング名>架空</ボーリング名><孔口標高>5.00</孔口標高></標題情報>"
    return f'<ボーリング情報 DTD_version="3.00">{header}<コア情報>{"".join(parts)}</コア情報></ボーリング情報>'.encode(
        "cp932"
    )


def run(folder: Path) -> list[Ratio]:
    rng = random.Random(0)
    paths = [folder / f"BED{index:04}.XML" for index in range(COUNT)]
    for path in paths:
        path.write_bytes(fictional_log(rng))

    def bare() -> None:
        for path in paths:
            ElementTree.fromstring(path.read_bytes().decode("cp932"))

    def ours() -> None:
        for path in paths:
            assert len(jibandoc.read_borings(path)[0]["spt"]) == 20

    size = paths[0].stat().st_size // 1000
    return [Ratio(f"read {COUNT} logs of {size} kB / decode and parse them", seconds(ours), seconds(bare), 3)]
