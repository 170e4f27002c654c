"""The commonest words take the sense, preposition and light verb that their context asks for."""

import pytest

import kemts

SENSES = [
    ("우리는 버스를 이용했다.", "took"),
    ("경찰이 도로를 통제했다.", "closed"),
    ("정확한 원인은 알려지지 않았다.", "exact cause"),
    ("호수에 얼음이 생겼다.", "formed"),
    ("새 정부가 구성되었다.", "was formed"),
    ("잎이 노랗게 변했다.", "turned yellow"),
    ("그녀는 눈이 크다.", "big eyes"),
]
CASE_FRAMES = [
    ("이 기계는 전기로 움직인다.", "runs on electricity"),
    ("그는 가난한 가정에서 태어났다.", "born into"),
    ("그들은 파리에 도착했다.", "arrived in Paris"),
    ("이 식물은 가뭄에 강하다.", "resistant to"),
    ("그 도시는 관광지로 유명하다.", "famous as"),
    ("그 도시는 와인으로 유명하다.", "famous for"),
    ("위원회는 열 명으로 구성된다.", "consists of"),
]
COLLOCATIONS = [
    ("그 나라는 독일의 문화적 영향을 받았다.", "came under the cultural influence of Germany"),
    ("그는 트집을 잡았다.", "found fault"),
    ("그 회사는 부도를 냈다.", "went bankrupt"),
    ("이 음식은 지방이 많다.", "high in fat"),
    ("그 도시는 범죄로 악명이 높다.", "notorious for"),
    ("그는 크게 다쳤다.", "seriously injured"),
    ("사람들은 질서 있게 대피했다.", "in an orderly manner"),
]


@pytest.mark.parametrize(("korean", "english"), SENSES + CASE_FRAMES + COLLOCATIONS)
def test_wording(korean, english):
    assert english in kemts.translate(korean)
