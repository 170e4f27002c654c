"""Terms of special fields, and the ordinary words that they must leave alone."""

import pytest

import kemts

TERMS = [
    ("구조 요원들이 도착했다.", "rescue worker"),
    ("그들은 기자를 인질로 삼았다.", "hostage"),
    ("그는 역도 선수였다.", "weightlifter"),
    ("환승 비자가 필요하다.", "transit visa"),
    ("그는 세계 제1차 대전에서 싸웠다.", "world war i"),
    ("빛은 물에서 굴절한다.", "refracted"),
    ("이 문장은 수동태이다.", "passive voice"),
    ("임차인은 집을 전대할 수 없다.", "sublet"),
    ("본사 이전은 비쌌다.", "relocation"),
    ("그것은 냉소주의적 태도이다.", "cynical"),
]
SENSES = [
    ("구리는 열을 전도한다.", "conduct"),
    ("북극의 해빙이 줄었다.", "sea ice"),
    ("그들은 물밑에서 협상을 벌였다.", "behind the scenes"),
]
LONGER_WORDS = [
    ("가정법원이 판결했다.", "family court"),
    ("외교 전문가들이 모였다.", "experts"),
    ("미등록 차량이다.", "unregistered"),
    ("원자가 움직인다.", "atom"),
]


@pytest.mark.parametrize(("korean", "english"), TERMS + SENSES + LONGER_WORDS)
def test_the_translation_has_the_term(korean, english):
    assert english in kemts.translate(korean).lower()
