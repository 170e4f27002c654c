"""Articles, number, lists, apposition, of-phrases and quantities, from Korean text to English."""

import pytest

import kemts


@pytest.mark.parametrize(
    ("korean", "phrase"),
    [
        ("그는 사과, 배 등의 과일을 샀다.", "such as apples and pears"),
        ("UN은 보고서를 발표했다.", "The UN"),
        ("그는 수요일 오후에 왔다.", "on Wednesday afternoon"),
        ("이 행사는 캠페인의 일환이다.", "is part of"),
        ("그는 세계에서 세 번째로 인기가 많은 가수이다.", "the third most popular singer in"),
        ("이러한 유형의 관광이 늘었다.", "This type of tourism"),
        ("이들 웹사이트는 느리다.", "These websites are"),
        ("그는 관광객이다.", "a tourist"),
        ("고용된 사람들 대부분이 떠났다.", "Most of the"),
        ("그는 학교를 마쳤다.", "finished school"),
        ("그는 아무 것도 먹지 않았다.", "eat anything"),
        ("아무 것도 남지 않았다.", "Nothing"),
        ("어떤 부자가 목사에게 물었다.", "A rich"),
    ],
)
def test_articles_and_number(korean, phrase):
    assert phrase in kemts.translate(korean)


@pytest.mark.parametrize(
    ("korean", "phrase"),
    [
        ("정치 및 경제 문제를 논의했다.", "political and economic issues"),
        ("19세기와 20세기에 유행했다.", "the 19th and 20th centuries"),
        ("중부와 남부 칠레에 살았다.", "central and southern Chile"),
        ("경찰은 용의자의 집과 사무실을 수색했다.", "the suspect's home and office"),
        ("봄과 가을에는 날씨가 좋다.", "in spring and fall"),
        ("이 행성은 지구와 크기가 비슷하다.", "similar to"),
    ],
)
def test_lists(korean, phrase):
    assert phrase in kemts.translate(korean)


@pytest.mark.parametrize(
    ("korean", "phrase"),
    [
        ("그는 크로아티아 수도 자그레브에서 태어났다.", "the Croatian capital Zagreb"),
        ("그는 이슬람의 성지 메카에서 살았다.", "of Islam, Mecca"),
        ("태국과 베트남이라는 두 이웃 사이에 있다.", "two neighbors, Thailand and Vietnam"),
        ("그는 시간이라는 개념을 설명했다.", "the concept of time"),
        ("엘리자베스 2세 여왕이 방문했다.", "Queen Elizabeth II visited"),
        (
            "싱가포르 식물원(Singapore Botanic Gardens)이 문을 열었다.",
            "Singapore Botanic Gardens opened",
        ),
        ("그는 시계(선물)를 받았다.", "(gift)"),
    ],
)
def test_apposition(korean, phrase):
    assert phrase in kemts.translate(korean)


@pytest.mark.parametrize(
    ("korean", "phrase"),
    [
        ("원어민의 수는 늘었다.", "The number of native speakers"),
        ("미국의 대통령이 왔다.", "The US president"),
        ("이것은 아주 작은 크기의 칩이다.", "a very small chip"),
        ("그는 올림픽 개막식 참가 의사를 밝혔다.", "intention to participate in"),
        ("도시 전체에 눈이 왔다.", "the entire city"),
        ("그는 버지니아 대학에서 공부했다.", "the University of Virginia"),
        ("한국을 방문한 관광객 수가 늘었다.", "The number of tourists who visited Korea"),
        ("정부는 여론의 반발에 직면했다.", "of public opinion"),
        ("정부는 사고 방지를 위해 법을 바꾸었다.", "to prevent"),
        ("그는 사고 방지를 위한 대책을 발표했다.", "to prevent"),
        ("그는 일본 남부 후쿠오카에 산다.", "Fukuoka in southern Japan"),
        ("온갖 종류의 꽃이 있다.", "are all kinds of flowers"),
        ("세계 여러 지역의 의사들이 왔다.", "of the world"),
        ("회사는 늦게 출근하는 것과 같은 행동을 허용한다.", "such as going"),
    ],
)
def test_of_phrases_and_compounds(korean, phrase):
    assert phrase in kemts.translate(korean)


@pytest.mark.parametrize(
    ("korean", "phrase"),
    [
        ("회사는 3백만불을 벌었다.", "$3 million"),
        ("가옥 2000여채가 피해를 입었다.", "More than 2,000 houses"),
        ("회의는 1일에 열렸다.", "on the 1st"),
        ("그는 지난 몇 주 동안 일했다.", "the past few weeks"),
        ("그들은 600개의 우편물을 숨겼다.", "600 pieces of mail"),
        ("이것은 2배의 효과가 있다.", "twice the effect"),
        ("첫 3개월은 무료이다.", "The first three months"),
        ("그는 상위 10개 기업을 조사했다.", "the top 10 companies"),
        ("한 사람의 역사를 이해한다.", "one person's history"),
        ("강수량은 6.34인치였다.", "6.34 inches"),
        ("2, 3일 걸린다.", "2 to 3 days"),
        ("규모 7.0의 지진이 발생했다.", "magnitude 7.0"),
        ("회의는 월 2회 열린다.", "twice a month"),
        ("12세 미만 어린이는 무료이다.", "Children under 12"),
        ("인구 50만의 도시를 방문했다.", "with a population of 500,000"),
        ("32개국 500명의 선수가 왔다.", "500 players from 32 countries"),
        ("그 도시는 기원전 3세기에 번성했다.", "the 3rd century BC"),
        ("태풍은 7~9월 사이에 온다.", "between July and September"),
        ("정부는 헌법 9조를 개정했다.", "Article 9 of the"),
        ("그 도시의 면적은 서울의 다섯 배이다.", "five times that of Seoul"),
        ("호수의 최대 깊이는 30m이다.", "maximum depth"),
    ],
)
def test_quantities(korean, phrase):
    assert phrase in kemts.translate(korean)


@pytest.mark.parametrize(
    ("korean", "phrase"),
    [
        ("그는 아마 오지 않았을 것이다.", "probably did not"),
        ("그것은 안전하지 않은 것으로 밝혀졌다.", "not to be"),
    ],
)
def test_negation_order(korean, phrase):
    assert phrase in kemts.translate(korean)
