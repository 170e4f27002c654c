:- encoding(utf8).
:- module(verb_group, [verb_group/6, innermost_form/3]).
/** <module> The English verb group: auxiliaries, negation, tense and agreement

A chain lists `not`, modal(Present, Past, Paraphrase) and verb(Words, Governs), outermost first; the
last verb is the main one. Each verb puts the next in the form that it governs.
*/
:- use_module('../morphology').

%!  verb_group(+Chain, +Form, +Agreement, +Inverted, -Operator, -Rest) is det.
%   Form is present, past, imperative, base, ing or participle. Operator is the finite auxiliary with
%   its negation, which a question moves and an adverb follows. It is [] where there is none.
verb_group(Marked, Form, Agreement, Inverted, Operator, Rest) :-
    unsplit(Marked, Chain),
    (   memberchk(Form, [present, past]) -> finite(Chain, Form, Agreement, Inverted, Operator, Rest)
    ;   Form == imperative, Chain = [not|Inner] -> Operator = [do, not], nonfinite(Inner, base, Rest)
    ;   Form == imperative -> Operator = [], nonfinite(Chain, base, Rest)
    ;   Operator = [], nonfinite(Chain, Form, Rest)
    ).

% "pretend not to know"
unsplit([], []).
unsplit([verb([Verb, to], base), not|Chain], [verb([Verb, not, to], base)|Chain]) :-
    memberchk(Verb, [pretend, decide, try, plan, tend]), !.
unsplit([verb([be, Said, to], base), not|Chain], [verb([be, Said, not, to], base)|Chain]) :-
    memberchk(Said, [found, known, expected, said, believed, thought, reported, shown]), !.
unsplit([Element|Chain0], [Element|Chain]) :- unsplit(Chain0, Chain).

finite([not, not|Chain], Tense, Agreement, Inverted, Operator, Rest) :- !,
    finite(Chain, Tense, Agreement, Inverted, Operator, Rest).
finite([not, modal(must, _, Paraphrase)|Chain], Tense, Agreement, Inverted, Operator, Rest) :- !,
    finite([not, verb(Paraphrase, base)|Chain], Tense, Agreement, Inverted, Operator, Rest).
finite([not|Chain], Tense, Agreement, _, Operator, Rest) :- !,
    finite(Chain, Tense, Agreement, true, Auxiliary, Rest),
    (   Auxiliary == [can] -> Operator = [cannot] ; append(Auxiliary, [not], Operator) ).
finite([modal(Present, Past, Paraphrase)|Chain], Tense, Agreement, Inverted, Operator, Rest) :- !,
    (   Tense == past, Past == none
    ->  finite([verb(Paraphrase, base)|Chain], Tense, Agreement, Inverted, Operator, Rest)
    ;   ( Tense == past -> Word = Past ; Word = Present ),
        (   Chain = [not|Inner] -> Operator = [Word, not] ; Inner = Chain, Operator = [Word] ),
        nonfinite(Inner, base, Rest)
    ).
finite([verb([Verb|Words], Governs)|Chain], Tense, Agreement, Inverted, Operator, Rest) :-
    nonfinite(Chain, Governs, Inner),
    (   auxiliary(Verb, Governs)
    ->  agreeing(Verb, Tense, Agreement, Word), Operator = [Word], Rest = [Words, Inner]
    ;   Inverted == true
    ->  agreeing(do, Tense, Agreement, Word), Operator = [Word], Rest = [Verb, Words, Inner]
    ;   agreeing(Verb, Tense, Agreement, Word), Operator = [], Rest = [Word, Words, Inner]
    ).

auxiliary(be, _).
auxiliary(have, participle).

nonfinite([], _, []).
nonfinite([not|Chain], Form, [not|Words]) :- !, nonfinite(Chain, Form, Words).
nonfinite([modal(_, _, Paraphrase)|Chain], Form, Words) :- !,
    nonfinite([verb(Paraphrase, base)|Chain], Form, Words).
nonfinite([verb([Verb|Particles], Governs)|Chain], Form, [Word, Particles|Words]) :-
    verb_form(Verb, Form, Word),
    nonfinite(Chain, Governs, Words).

% Agreement is first, singular, plural, or open(Choice, Numbers) while the subject's number is open.
agreeing(Verb, Tense, open(Choice, Numbers), pick(Choice, Forms)) :- !,
    findall(Value-[Word], ( member(Value-Number, Numbers), agreeing(Verb, Tense, Number, Word) ), Forms).
agreeing(be, Tense, Agreement, Word) :- !, be(Tense, Agreement, Word), !.
agreeing(Verb, past, _, Word) :- !, verb_form(Verb, past, Word).
agreeing(Verb, present, singular, Word) :- !, verb_form(Verb, third, Word).
agreeing(Verb, present, _, Verb).

be(present, first, am). be(present, singular, is). be(present, plural, are).
be(past, plural, were). be(past, _, was).

%!  innermost_form(+Chain, +Form0, -Form) is det.
%   The form of the main verb, which a verb joined to it by "and" must share.
innermost_form([_], Form, Form) :- !.
innermost_form([verb([be], participle), _], Form, Form) :- !.
innermost_form([Element|Chain], Form0, Form) :-
    (   Element = verb(_, Governs) -> Next = Governs
    ;   Element = modal(_, _, _) -> Next = base
    ;   Form0 == ing -> Next = ing
    ;   Next = base
    ),
    innermost_form(Chain, Next, Form).
