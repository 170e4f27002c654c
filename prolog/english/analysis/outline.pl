:- encoding(utf8).
:- module(english_outline, [outline/2]).
/** <module> A frame on one line, for people and for tests

    see<past>(subject:Tom object:dog<the>(adnominal:big))
*/
:- use_module('../../meaning/features').

%!  outline(+Frame, -Text:string) is det.
outline(Frame, Text) :- has(Frame, parts, Parts), with_output_to(string(Text), write_parts(Parts)).

write_parts([]).
write_parts([Part|Parts]) :- write_node(Part), ( Parts == [] -> true ; write(' '), write_parts(Parts) ).

write_node(Node) :-
    has(Node, role, Role), ( Role == main -> true ; format('~w:', [Role]) ),
    ( has(Node, type, gap) -> write('_') ; has(Node, word, Word), write(Word) ),
    findall(Note, note(Node, Note), Notes),
    ( Notes == [] -> true ; atomic_list_concat(Notes, ',', Listed), format('<~w>', [Listed]) ),
    has(Node, parts, All),
    ( has(Node, attributive) -> exclude([Part]>>has(Part, type, gap), All, Parts) ; Parts = All ),
    ( Parts == [] -> true ; write('('), write_parts(Parts), write(')') ).

note(Node, Value) :- member(Feature, [conjunction, preposition, article, degree]), has(Node, Feature, Value).
note(Node, plural) :- has(Node, plural), \+ has(Node, type, gap), \+ has(Node, person).
note(Node, Form) :- has(Node, pos, verb), has(Node, verb_form, Form), Form \== finite, \+ has(Node, mood, command).
note(Node, past) :- has(Node, verb_form, finite), has(Node, tense, past).
note(Node, Operator) :- holds(Node, operators, Operator).
note(Node, Mood) :- has(Node, mood, Mood), Mood \== statement.
