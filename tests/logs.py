"""Small fictional logs in the exchange format."""

LAYER_RECORDS = {
    "1.10": ("地質区分", "深度", "地質名称1"),
    "2.10": ("土質岩種区分", "下端深度", "土質岩種区分1"),
    "3.00": ("岩石土区分", "下端深度", "岩石土名"),
    "4.00": ("工学的地質区分名現場土質名", "下端深度", "工学的地質区分名現場土質名"),
}


def record(tag, names, values):
    return (
        f"<{tag}>" + "".join(f"<{tag}_{n}>{v}</{tag}_{n}>" for n, v in zip(names, values, strict=False)) + f"</{tag}>\n"
    )


def exchange(
    layers=((10, "砂"),), tests=(), water=(), version="3.00", style=None, name="B-1", elevation="5.00", more=""
):
    tag, *fields = LAYER_RECORDS[style or version]
    body = "".join(record(tag, fields, layer) for layer in layers)
    body += "".join(record("標準貫入試験", ("開始深度", "合計打撃回数", "合計貫入量", "備考"), test) for test in tests)
    body += "".join(record("孔内水位", ("孔内水位", "水位種別コード", "水位種別備考"), level) for level in water)
    return (
        '<?xml version="1.0" encoding="Shift_JIS"?>\n<!DOCTYPE ボーリング情報 SYSTEM "BED0300.DTD">\n'
        f'<ボーリング情報 DTD_version="{version}"><標題情報><ボーリング名>{name}</ボーリング名>'
        f"<孔口標高>{elevation}</孔口標高>{more}</標題情報>\n<コア情報>{body}</コア情報></ボーリング情報>"
    )


def sample(top, site="", **values):
    fields = "".join(f"<{tag}>{v}</{tag}>" for tag, value in values.items() for v in str(value).split())
    depths = f"<上端深度>{top}</上端深度><下端深度>{top + 0.5}</下端深度>"
    return f"<試験情報>{site}<試料番号>T</試料番号>{depths}{fields}</試験情報>"


def site(name, serial, elevation=""):
    named = f"<地点名>{name}</地点名><フォルダ名>BRG{serial:04}</フォルダ名>"
    return f"<位置情報>{named}<標高>{elevation}</標高></位置情報>"


def index(*names, root="BORING"):
    entries = "".join(f"<ボーリング情報><ボーリング名>{name}</ボーリング名></ボーリング情報>" for name in names)
    return f'<?xml version="1.0" encoding="Shift_JIS"?>\n<{root} DTD_version="1.50">{entries}</{root}>'


def summary(*samples, header=""):
    return f"<SOILTESTLIST><標題情報>{header}</標題情報>{''.join(samples)}</SOILTESTLIST>"
