:- encoding(utf8).
:- module(grmt_repair, [repair/6]).
/** <module> RI: what to try for each difference

Only what differs is chosen again. Then words are added and ordered afresh.
*/
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module(candidate).
:- use_module(conditions).

%!  repair(+Treated, +Own, +Candidate, +Evaluation, -Change:string, -Repaired) is nondet.
%   Own is our first candidate. A Candidate that was given to us is only a text: a wrong word in it is
%   replaced with ours, and failing that the whole of it is.
repair(Treated, _, Candidate, Evaluation, Change, Repaired) :-
    has(Candidate, repairs, Done), !, has(Candidate, frame, Frame),
    holds(Evaluation, differences, Difference), has(Difference, kind, Kind), holds(Difference, nodes, Id),
    node(Frame, Id, Node), remedy(Kind, Node, Repair, Change), \+ memberchk(Repair, Done),
    candidate(Treated, [Repair|Done], Repaired).
repair(_, Own, Candidate, Evaluation, Change, candidate{text:Text}) :-
    holds(Evaluation, differences, Difference), has(Difference, kind, Kind),
    memberchk(Kind, [word, opposite, name]),
    has(Difference, nodes, [Id]), has(Difference, places, [From-To]), has(Difference, thai, Wrong),
    findall(Word, holds(Own, spans, span(_, _, word(Word, Id, own))), [Right|_]),
    has(Candidate, text, Given), sub_string(Given, 0, From, _, Before), sub_string(Given, To, _, 0, After),
    atomics_to_string([Before, Right, After], Text), format(string(Change), "~w for ~w", [Right, Wrong]).
repair(_, Own, _, Evaluation, "a new candidate", Own) :-
    holds(Evaluation, differences, Difference), has(Difference, cost, Cost), Cost >= 20, !.

atomics_to_string(Pieces, Text) :- atomic_list_concat(Pieces, Atom), atom_string(Atom, Text).

node(Frame, Id, Node) :- subframe(Frame, Node), has(Node, id, Id), !.

%!  remedy(+Kind, +Node, -Repair, -Change) is nondet.
remedy(Kind, Node, Id-word(Thai), Change) :-
    memberchk(Kind, [word, opposite, omission, name]), \+ sense_has(Node, glossary),
    has(Node, id, Id), has(Node, thai, Old), sense(Node, Sense), sense_template(Sense, Thais),
    member(Thai, Thais), Thai \== Old,
    format(string(Change), "~w for ~w", [Thai, Old]).
remedy(Kind, Node, Id-mark(Mark), Change) :-
    marking(Kind, Node, Marked, Mark, What), has(Marked, id, Id), has(Marked, form, Form),
    format(string(Change), "~w “~w”", [What, Form]).

marking(attribute, Node, Node, link, "ที่ before").
marking(unknown_name, Node, Node, original, "the English spelling after").
marking(possessor, Node, Node, link, "ของ before").
marking(complement, Node, Node, link, "a linking word before").
marking(predicate, Clause, Subject, subject, "an end to the subject") :- grammatical_subject(Clause, Subject).
