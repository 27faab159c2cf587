"""What the chapter of a jetty's pile answers for."""

from ...components.temporary_pile.scope import HAZARDS, LIMITS
from ..kind import Outside, Scope

SCOPE = Scope(
    hazards={
        **HAZARDS,
        "buckling": "軸力と曲げを受ける杭の安定を確かめる。",
        "section": "軸力と曲げによる縁応力度を許容応力度と比べる。",
        "shear": "杭のウェブのせん断応力度を許容応力度と比べる。",
        "input": "先端面積、周長、幅、曲げ剛性、座屈長、安全率、断面性能が、断面や慣用の範囲と合うことを確かめる。",
    },
    outside=[
        Outside("uplift", "杭列の偶力による引抜き", "杭列の配置と上部の死荷重で決まり、架構の全体に属する。"),
        Outside("joint", "桁受、水平継材、綾構とその接合部", "上部の架構に属する。"),
    ],
    limits=[
        "軸力と水平力は、設計者が別に求めた 1 組の値である。風、流水、地震の力は、それに含めた分だけを検討する。",
        *LIMITS,
    ],
)
