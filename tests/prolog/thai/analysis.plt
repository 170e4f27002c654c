:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../../prolog/thai/analysis').
:- use_module('../../../prolog/thai/numbers').
:- use_module('../../../prolog/thai/transliteration').

:- begin_tests(thai_analysis).

main(Text, Clause) :- analyse_thai(Text, [], Analysis), Analysis.frame.parts = [Clause|_].

reached([], Node, Node).
reached([Role|Roles], Node, Found) :-
    member(Part, Node.parts), get_dict(role, Part, Role), reached(Roles, Part, Found).

% The text, a path of roles from its main clause, and a feature of what is there.
case("แมวกินปลา", [object], word=ปลา).
case("ฉันจะไม่ไป", [], operators=[will, not]).
case("ฉันไปไม่ได้", [], operators=[can, not]).
case("เขาถูกสุนัขฆ่า", [subject], word=สุนัข).
case("เขาถูกสุนัขฆ่า", [object], word=เขา).
case("คุณชอบแมวไหม", [], mood=question).
case("ฉันมีแมวยี่สิบสามตัว", [object, count], count=23).
case("ฉันมีแมวสามตัว", [object], classifier=ตัว).
case("เมืองนี้มีประชากร 1.5 ล้านคน", [object, count], count=1500000).
case("แมวของฉันนอน", [subject, genitive], word=ฉัน).
case("บ้านหลังนี้ใหญ่", [], pos=adj).
case("ม้าใหญ่กว่าแมว", [standard], word=แมว).
case("แมวที่ฉันชอบกำลังนอน", [], word=นอน).
case("เขาบอกว่าฉันมา", [quotation, subject], word=ฉัน).
case("ฉันอยู่บ้านเพราะเขามา", [link], ending=link(because)).

test(frame, [forall(case(Text, Path, Feature=Value)), nondet]) :-
    main(Text, Clause), reached(Path, Clause, Node), get_dict(Feature, Node, Value).

test(rule_fires_on_its_example,
     [forall(( member(Set, [thai_clause_rules, thai_noun_phrase_rules]),
               Set:rule_text(Name, _, _, _, Example, _, _) ))]) :-
    analyse_thai(Example, [], Analysis), memberchk(step(Set:Name, _), Analysis.steps).

test(recovery_is_not_a_parse) :- analyse_thai("ฉันจะ", [], Analysis), Analysis.parsed == false.

test(anything_is_analysed, [forall(member(Text, ["", "?!", "abc 12", "ๆๆ ่", "ที่ที่ที่"]))]) :-
    analyse_thai(Text, [], Analysis), is_list(Analysis.frame.parts).

test(numerals, [forall(member(Value-Thai, [11-สิบเอ็ด, 121-หนึ่งร้อยยี่สิบเอ็ด, 305-สามร้อยห้า, 12000000-สิบสองล้าน]))]) :-
    number_in_thai(words, Value, Thai), numeral_value([Thai], Value).

test(date, Thai == 'วันที่|4|กรกฎาคม|1976') :- date_in_thai([month(7), day(4), year(1976)], Thai).

test(transliteration, Thai == สแตนตัน) :- transliteration('Stanton', Thai, _).

:- end_tests(thai_analysis).
