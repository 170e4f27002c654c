:- encoding(utf8).
:- module(frames,
          [ part/3,                     % +Frame, ?Role, -Part
            parts/2,                    % +Frame, -Parts
            take_part/4,                % +Role, +Frame0, -Part, -Frame
            take_parts/4,               % :Test, +Frame0, -Parts, -Frame
            add_part/3,                 % +Part, +Frame0, -Frame
            without_gap/2,              % +Clause0, -Clause
            subframe/2,                 % +Frame, -Node
            with_role/2, sense/2, class_of/2, class_in/2, sense_has/2, plays/2,
            operator/2, precedes/2, is_clause/1, is_adjective/1, negated/1, passive/1, weight/2
          ]).
/** <module> Semantic frames

A frame is a dict whose `type` is utterance, clause, thing or modifier. It has the `word` that it
stands for, that word's `sense` and place `at`, its `role` in the frame above, and `parts` in the
order of the source. docs/architecture.md lists the other features.
*/
:- use_module(features).
:- use_module(senses).

parts(Frame, Parts) :- value(Frame, parts, [], Parts).

part(Frame, Role, Part) :- has(Frame, parts, Parts), member(Part, Parts), has(Part, role, Role).

with_role(Role, Part) :- has(Part, role, Role).

take_part(Role, Frame0, Part, Frame) :-
    has(Frame0, parts, Parts0),
    select(Part, Parts0, Parts), has(Part, role, Role), !,
    set(Frame0, [parts=Parts], Frame).

:- meta_predicate take_parts(1, +, -, -).
take_parts(Test, Frame0, Taken, Frame) :-
    parts(Frame0, Parts0),
    partition(Test, Parts0, Taken, Parts),
    set(Frame0, [parts=Parts], Frame).

%!  without_gap(+Clause0, -Clause) is det.
%   A relative or nominal clause as it stands alone, with no place kept for its head.
without_gap(Clause0, Clause) :- take_parts(is_gap, Clause0, _, Whole), unset(Whole, gap, Clause).

is_gap(Part) :- has(Part, type, gap).

%!  add_part(+Part, +Frame0, -Frame) is det.
%   Part goes in its place in the order of the source.
add_part(Part, Frame0, Frame) :-
    parts(Frame0, Parts0),
    partition([Other]>>precedes(Other, Part), Parts0, Before, After),
    append(Before, [Part|After], Parts),
    set(Frame0, [parts=Parts], Frame).

precedes(Frame1, Frame2) :- has(Frame1, id, Id1), has(Frame2, id, Id2), Id1 < Id2.

sense(Frame, Sense) :- has(Frame, sense, Sense).
class_of(Frame, Class) :- has(Frame, sense, Sense), sense_is(Sense, Class).
class_in(Frame, Classes) :- has(Frame, sense, Sense), sense_is_any(Sense, Classes).
sense_has(Frame, Feature) :- has(Frame, sense, Sense), sense_feature(Sense, Feature).

%!  plays(+Frame, +Role) is semidet.
%   The dictionary gives Frame's word this part in the grammar.
plays(Frame, Role) :- has(Frame, sense, Sense), sense_role(Sense, Role).

operator(Frame, Operator) :- holds(Frame, operators, Operator).
is_clause(Frame) :- has(Frame, type, clause).
is_adjective(Frame) :- has(Frame, sense, Sense), sense_part(Sense, adj).

%!  passive(+Clause) is semidet.
%   By an operator, or by its verb's own sense.
passive(Clause) :- operator(Clause, passive), !.
passive(Clause) :-
    sense(Clause, Sense), sense_part(Sense, verb), sense_template(Sense, [be, Word|_]), atom(Word),
    member(Ending, [ed, en, rd, wn, rn, ght, lt, nt, de, ld, ut, st, ng, ne, ck, nd, id, it, et, ad]),
    sub_atom(Word, _, _, 0, Ending), !.

negated(Frame) :- operator(Frame, Operator), memberchk(Operator, [not, never, prohibited, impossible]), !.

%!  subframe(+Frame, -Node) is multi.
%   Frame itself, then every frame under it.
subframe(Frame, Frame).
subframe(Frame, Node) :- parts(Frame, Parts), member(Part, Parts), subframe(Part, Node).

%!  weight(+Frame, -Words) is det.
%   How many content words Frame holds.
weight(Frame, Words) :-
    parts(Frame, Parts),
    foldl([Part, Sum0, Sum]>>( weight(Part, Own), Sum is Sum0 + Own ), Parts, 1, Words).
