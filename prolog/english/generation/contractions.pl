:- encoding(utf8).
:- module(english_contractions, [contracted/4]).
/** <module> Don't, I'm and it'll: the short forms of auxiliaries, for what is spoken
*/
:- use_module('../../meaning/features').

%!  contracted(+Subject, +Operator0, +Clause, -Operator) is det.
%   Operator0 is a finite auxiliary and its negation. A short form that leans on Subject follows `glue`.
contracted(Subject, Operator0, Clause, Operator) :-
    (   negative(Operator0, Negative) -> Operator = [Negative]
    ;   Operator0 = [Auxiliary|Negation], \+ has(Clause, inverted, true), \+ stranded(Clause),
        pronoun(Subject, Pronoun), leaning(Auxiliary, Pronoun, Short)
    ->  Operator = [glue, Short|Negation]
    ;   Operator = Operator0
    ).

negative([cannot], 'can\'t').
negative([pick(Choice, Forms0), not], pick(Choice, Forms)) :- !, maplist(negative_form, Forms0, Forms).
negative([will, not], 'won\'t') :- !.
negative([Auxiliary, not], Negative) :-
    memberchk(Auxiliary, [do, does, did, is, are, was, were, have, has, had, could, would, should]),
    atom_concat(Auxiliary, 'n\'t', Negative).

negative_form(Value-[Auxiliary], Value-[Negative]) :- negative([Auxiliary, not], Negative).

% "I know where it is" has nothing after its verb.
stranded(Clause) :-
    has(Clause, chain, [_]), has(Clause, after, After), flatten(After, Words),
    \+ ( member(Word, Words), Word \= from(_, []) ).

pronoun(Subject, Pronoun) :-
    (   is_dict(Subject, np) -> has(Subject, head, [Pronoun]), \+ has(Subject, outer), \+ has(Subject, after)
    ;   Pronoun = Subject
    ),
    atom(Pronoun).

leaning(am, 'I', '\'m').
leaning(are, Pronoun, '\'re') :- memberchk(Pronoun, [you, we, they]).
leaning(is, Pronoun, '\'s') :- memberchk(Pronoun, [he, she, it, that, there]).
leaning(will, Pronoun, '\'ll') :- memberchk(Pronoun, ['I', you, we, he, she, they]).
leaning(have, Pronoun, '\'ve') :- memberchk(Pronoun, ['I', you, we, they]).
