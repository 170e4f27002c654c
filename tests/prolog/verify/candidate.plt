:- encoding(utf8).
:- use_module('../../../prolog/meaning/features').
:- use_module('../../../prolog/verify/candidate').
:- use_module('../../../prolog/verify/reading').
:- use_module('../../../prolog/verify/evaluation').
:- use_module('../../../prolog/verify/repair').

:- begin_tests(verify_candidate).

% The English, with one Repair to the node that has this Role and Id.
repaired(Source, Role, Id, Repair, Text) :-
    reading(Source, [], [], Reading), has(Reading, analysis, Analysis), has(Analysis, frame, Frame),
    once(( frame_node(Frame, Node), has(Node, role, Role) )), has(Node, id, Id),
    candidate(Reading, [Repair], Candidate), has(Candidate, text, Text).

test(a_wording_is_settled,
     Texts == ["He said that the baby was sleeping.", "He said the baby was sleeping."]) :-
    findall(Text,
            (   member(Nth, [1, 2]),
                repaired("그는 아기가 자고 있다고 말했다.", quotation, Id, wording(complementiser(Id), Nth), Text)
            ),
            Texts).

test(a_setting_moves_to_the_front, Text == "In the evening, I watch television.") :-
    repaired("저녁에 나는 텔레비전을 본다.", time, Id, Id-[fronted_setting=true, comma=true], Text).

% The first reading is spoilt by hand, so that the test needs no fault in the morphology.
test(a_surer_reading_replaces_a_guess, Change-Text == "another reading of the source"-Wanted) :-
    Source = "그들은 도시를 공격했다.",
    reading(Source, [], [], Right), candidate(Right, [], Good), has(Good, text, Wanted),
    reading("그들은 공격했다 도시를.", [], [], Other), set(Other, [text=Source, guesses=1], Misread),
    candidate(Misread, [], First), evaluation(First, Evaluation),
    once(repair(First, Evaluation, Change, Repaired)), has(Repaired, text, Text).

:- end_tests(verify_candidate).
