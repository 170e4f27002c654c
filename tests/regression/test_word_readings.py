"""Words with two readings: a sentence, what its English has, and what it must not have."""

import pytest

import kemts

CASES = [
    # slips of the pen
    ("기병대은 강을 건넜다.", "avalry", "silver"),
    ("학생가 도서관로 갔다.", "student went to the library", "specialist"),
    ("선생님와 친구를 만났다.", "teacher and", "came"),
    ("그는 계획을 밝혓다.", "plan", "Bak"),
    ("헷빛이 강하다.", "unlight", "Het"),
    ("그는 전세계 에서 유명하다.", "world", "before"),
    ("삼각형 세변의 길이는 같다.", "three", "Sebyeon"),
    ("어느날 그가 왔다.", "ne day", "Anal"),
    ("그후 아무도 오지 않았다.", "fter", "Ghu"),
    ("우리는 기차으로 갔다.", "train", "Gicha"),
    ("플래쉬가 필요하다.", "flash", "Plash"),
    # foreign names
    ("우리는 파루 호수에 갔다.", "Lake ", "green onion"),
    ("그들은 파로 지역에 산다.", "ro ", "onion"),
    ("배로 섬에 갔다.", "island", "Baero"),
    ("투탕카멘왕의 무덤이다.", "King Tutankhamun", "Wang"),
    ("키부 호 북쪽에 화산이 있다.", "Lake Kivu", "No."),
    ("니제르 강은 길다.", "Niger River", "Nigerien"),
    ("그들은 남수마트라를 방문했다.", "South Sumatra", "Nam"),
    ("산 페드로 데 아타카마는 마을이다.", "San Pedro de Atacama", "ountain"),
    ("그가 산 페라리는 빠르다.", "bought", "San"),
    ("모하메드 빈 라시드가 참석했다.", "bin Rashid", "empty"),
    ("알-말리키 총리가 말했다.", "al-Maliki", "egg"),
    ("조 루트가 이겼다.", "Joe Root", "trillion"),
    ("스탠퍼드 팀이 이겼다.", "Stanford", "Tim"),
    ("뉴 사우스 웨일스는 넓다.", "New South Wales", "Welsh"),
    ("김 전 대통령이 말했다.", "President Kim", "seaweed"),
    ("팀 돌란 경찰국장은 말했다.", "Tim Dolan", "team"),
    ("마이클 만 박사가 경고했다.", "Michael Man", "10,000"),
    ("비행기는 마가단으로 향했다.", "Magadan", "Mark"),
    # homographs
    ("사원들은 임금 인상을 요구했다.", "mployees", "temple"),
    ("주식 시장은 하락했다고 그는 말했다.", "market", "mayor"),
    ("배를 타고 만을 건넜다.", "bay", "10,000"),
    ("그는 불어, 독일어를 배웠다.", "French", "bl"),
    ("많은 종이 사라졌다.", "species", "paper"),
    ("이 차는 빠르다.", "car", "occasion"),
    ("이중 구조가 복잡하다.", "double", "these"),
    ("낙타 경주가 열린다.", "race", "Gyeongju"),
    ("우리는 동트기 전에 떠났다.", "dawn", "Dong"),
    # suffixes, whose sense their noun chooses
    ("장식석이 비싸다.", "stone", "seat"),
    ("통제관이 왔다.", "officer", "hall"),
    ("그들은 측량술을 배웠다.", "technique", "alcohol"),
]


@pytest.mark.parametrize(("korean", "wanted", "unwanted"), CASES)
def test_reading(korean, wanted, unwanted):
    english = kemts.translate(korean)
    assert wanted in english
    assert unwanted not in english


def test_a_name_joined_to_its_place_word_is_still_listed_as_guessed():
    assert kemts.Translator().explain("우리는 크즈브텔 호수에 갔다.")["unknown"] == ["크즈브텔호수"]
