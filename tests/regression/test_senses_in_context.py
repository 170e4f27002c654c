"""Mid-frequency words take the sense, and the preposition, that their context calls for."""

import pytest

import kemts

# A sentence, what its English must have, and the wrong reading that it must not have.
CASES = [
    # The object or the subject chooses the sense.
    ("그는 자신감을 드러냈다.", "showed", "revealed"),
    ("경찰이 증거를 조작했다.", "fabricated", "manipulated"),
    ("회사는 새 시장을 개척했다.", "opened up", "pioneered"),
    ("협상이 깨졌다.", "broke down", "broken"),
    ("박물관은 월요일에 쉰다.", "is closed", "rests"),
    ("그 장면이 카메라에 잡혔다.", "captured", "caught"),
    ("그들은 가스에 중독되었다.", "poisoned", "addicted"),
    # A quotation needs a verb that can introduce one.
    ("그는 정부가 거짓말을 했다고 비난했다.", "charged that", "criticized"),
    ("그는 정부의 결정을 비난했다.", "criticized", "charged"),
    # A slot gives the preposition.
    ("그는 강으로 뛰어들었다.", "into the river", " to the river"),
    ("그는 소식에 기뻐했다.", "about the news", "in the news"),
    ("그는 정부에 비판적이다.", "critical of", "critical in"),
    ("흡연은 건강에 치명적이다.", "fatal to", "fatal in"),
    ("그는 대통령에 선출되었다.", "was elected", "by"),
    # 에서 is a place, and not a source.
    ("중국에서 탄광이 붕괴되었다.", "in China", "from"),
    ("그 제도는 영국에서 폐지되었다.", "abolished in", "from"),
    ("그는 올림픽에서 금메달을 획득했다.", "at the Olympics", "from"),
    # A word close by chooses among homographs.
    ("사원들이 퇴근했다.", "Employees", "emple"),
    ("세수가 줄었다.", "Tax revenue", "washing"),
    ("여권이 반발했다.", "ruling", "passport"),
    # An idiom leaves the literal reading alone.
    ("팬에 기름을 붓는다.", "oil", "fuel"),
    ("그 발언은 논란에 기름을 부었다.", "added fuel", "oil"),
    ("금속은 열을 받으면 팽창한다.", "heated", "angry"),
    ("벽에 시계가 달려 있다.", "attached", "depends"),
    ("성공은 노력에 달려 있다.", "depends on", "attached"),
    ("의사가 수술을 했다.", "performed", "had"),
    ("석유를 해외에서 수입한다.", "from abroad", "oil abroad"),
    # Several words are one modifier, or one verb.
    ("잊을 수 없는 경험이었다.", "unforgettable", "cannot"),
    ("지속 가능한 발전이 필요하다.", "sustainable", "continue"),
    ("이른바 전문가들이 틀렸다.", "so-called experts", "so-called wrong"),
    ("소량의 독이 들어 있다.", "small amount of poison", "of the small amount"),
    ("그는 강을 헤엄쳐 건넜다.", "swam across", " and "),
    ("아이가 강에 빠져 숨졌다.", "drowned", "died"),
]


@pytest.mark.parametrize(("korean", "wanted", "unwanted"), CASES)
def test_sense(korean, wanted, unwanted):
    english = kemts.translate(korean)
    assert wanted in english
    assert unwanted not in english
