:- encoding(utf8).
:- use_module('../../../prolog/meaning/features').
:- use_module('../../../prolog/verify/candidate').
:- use_module('../../../prolog/verify/reading').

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

:- end_tests(verify_candidate).
