:- encoding(utf8).
:- module(transfer_proportions, [proportion/4, with_degree_first/4]).
/** <module> ㄹ수록: "the more …, the more …"
*/
:- use_module('../lexicon', [in_group/2]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module(adjuncts).
:- use_module(noun_phrases).

%!  proportion(+Form, +Env, +Clause0, -Clause) is semidet.
%   Marks both clauses `proportional`, if the main one has something that can be more.
proportion(main, _, Clause0, Clause) :-
    take_parts(in_proportion, Clause0, [Linked0], Clause1), graded_part(Clause1, _, _),
    has(Linked0, word, Word), \+ memberchk(Word, [이, 흐르, 지나, 가]),
    take_parts(repeats(Word), Linked0, Repeats, Linked1), take_parts(repeats(Word), Clause1, Outer, Clause2),
    append(Repeats, Outer, Copies), foldl(with_parts_of, Copies, Linked1, Linked2),
    set(Linked2, [proportional=true], Linked), add_part(Linked, Clause2, Clause3),
    set(Clause3, [proportional=true], Clause).

in_proportion(Part) :- has(Part, ending, link(proportion)).

% 읽으면 읽을수록 says its verb twice.
repeats(Word, Part) :- has(Part, word, Word), has(Part, ending, link(if)).

with_parts_of(Copy, Clause0, Clause) :- parts(Copy, Parts), foldl(add_part, Parts, Clause0, Clause).

%!  with_degree_first(+Clause0, +Env, -Clause, -Fronted) is semidet.
%   Fronted is "the more books", "the faster" or "the more", and Clause is what is left.
with_degree_first(Clause0, Env, Clause, [the, Words]) :-
    has(Clause0, proportional),
    (   graded_part(Clause0, Graded, Clause) -> comparative(Graded, Env, Words)
    ;   Clause = Clause0, Words = more
    ).

graded_part(Clause0, Graded, Clause) :-
    take_parts(says_more, Clause0, More, Clause1),
    (   is_adjective(Clause1), \+ sense(Clause1, sense(_, _, [to|_], _, _))
    ->  set(Clause1, [parts=[]], Graded), set(Clause1, [asks_how=true], Clause)
    ;   parts(Clause1, Parts0), select(Graded, Parts0, Fronted, Parts), gradable(Graded)
    ->  set(Graded, [fronted=true], Fronted), set(Clause1, [parts=Parts], Clause)
    ;   ( More \== [] ; class_in(Clause1, [increase, decrease, become]) ), Graded = more, Clause = Clause1
    ).

says_more(Part) :-
    has(Part, role, adverb), has(Part, word, Word), ( memberchk(Word, [많이, 점점]) ; in_group(Word, more) ),
    !.

gradable(Part) :- has(Part, role, adverb), class_of(Part, manner), !.
gradable(Part) :-
    has(Part, slot, obj), ( has(Part, word, 많) ; part(Part, adnominal, Many), has(Many, word, 많) ), !.

comparative(more, _, more) :- !.
comparative(Graded0, Env, Words) :-
    (   take_part(adnominal, Graded0, Many0, Noun0)
    ->  set(Many0, [compared=true], Many), add_part(Many, Noun0, Noun), noun_phrase(Noun, object, Env, Words)
    ;   has(Graded0, slot, obj) -> Words = more
    ;   set(Graded0, [compared=true], Graded),
        ( is_clause(Graded) -> adjective_phrase(Graded, Env, Words) ; adverb_phrase(Graded, Env, Words) )
    ).
