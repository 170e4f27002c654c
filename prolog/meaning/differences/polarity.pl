:- encoding(utf8).
:- module(polarity_differences, [polarity_differences/2]).
/** <module> Lost and added negations, and opposites

A negation may be an operator, a word of its own, an affix or part of a word's sense, and a translation may
put it on another word. So negations are first paired with each other, then with an opposite ("not easy",
"difficult"), then with any word that may hide one ("fail", "hardly"). Only what is left is reported.
*/
:- use_module('../correspondence').
:- use_module('../features').
:- use_module('../proplets').

polarity_differences(Both, Differences) :-
    negations(Both, source, Sources0), negations(Both, target, Targets0),
    findall(S-T, link(Both, S, T, opposite), Opposites0),
    paired(together(Both), Sources0, Targets0, Sources1, Targets1, _),
    cancelled(Both, source, Sources1, Opposites0, Sources2, Opposites1),
    cancelled(Both, target, Targets1, Opposites1, Targets2, Opposites),
    paired([_, _]>>true, Sources2, Targets2, Sources, Targets, Apart),
    findall(Difference,
            (   member(Negation, Sources), unanswered(Both, source, Negation, Difference)
            ;   member(Negation, Targets), unanswered(Both, target, Negation, Difference)
            ;   member(Source-Target, Apart), moved(Both, Source, Target, Difference)
            ;   member(Source-Target, Opposites), opposite(Both, Source, Target, Difference)
            ),
            Differences).

		 /* Finding negations */

% negation(Scope, Negator). All the negators of a clause make one negation, as in 아무도 오지 않았다.
negations(Both, Side, Negations) :-
    side(Both, Side, Words),
    findall(Id-negation(Scope, Word), ( member(Word, Words), negates(Both, Side, Word, Scope), has(Scope, id, Id) ), Found),
    sort(1, @<, Found, Distinct), pairs_values(Distinct, Negations).

negates(_, _, Word, Word) :-
    has(Word, operators, Operators), include([Each]>>memberchk(Each, [not, never, prohibited, impossible]), Operators, Nots),
    length(Nots, Count), Count mod 2 =:= 1.
negates(Both, Side, Word, Scope) :-
    in_group(Word, negator), \+ has(Word, kind, name), \+ has(Word, role, operator), \+ has(Word, pos, intj),
    \+ has(Word, gloss, 'not only'),
    has(Word, clause, Clause), ( word_at(Both, Side, Clause, Scope) -> true ; Scope = Word ).

paired(_, [], Targets, [], Targets, []).
paired(Test, [Source|Sources0], Targets0, Sources, Targets, Pairs) :-
    (   select(Target, Targets0, Targets1), call(Test, Source, Target)
    ->  Pairs = [Source-Target|More], paired(Test, Sources0, Targets1, Sources, Targets, More)
    ;   Sources = [Source|Rest], paired(Test, Sources0, Targets0, Rest, Targets, Pairs)
    ).

together(Both, negation(Scope, _), negation(Other, _)) :-
    under(Both, source, Scope, Word), counterpart(Both, source, Word, Far, How), How \== opposite,
    under(Both, target, Other, Near), has(Near, id, Id), has(Far, id, Id), !.

% The word itself, and what it says of its subject.
under(_, _, Scope, Scope).
under(Both, Side, Scope, Word) :-
    has(Scope, id, Id), side(Both, Side, Words), member(Word, Words), \+ has(Word, id, Id),
    ( has(Word, clause, Id) -> true ; has(Word, head, Id), \+ has(Word, role, link) ),
    \+ has(Word, role, subject), \+ has(Word, weight, 0).

cancelled(_, _, [], Opposites, [], Opposites).
cancelled(Both, Side, [Negation|Negations0], Opposites0, Negations, Opposites) :-
    Negation = negation(Scope, _),
    (   select(Source-Target, Opposites0, Opposites1), ( Side == source -> Own = Source ; Own = Target ),
        has(Own, id, Id), under(Both, Side, Scope, Word), has(Word, id, Id)
    ->  cancelled(Both, Side, Negations0, Opposites1, Negations, Opposites)
    ;   Negations = [Negation|Rest], cancelled(Both, Side, Negations0, Opposites0, Rest, Opposites)
    ).

		 /* What is left */

unanswered(Both, Side, negation(Scope, Negator), found(negation, Severity, Sources, Targets, Detail)) :-
    other_side(Side, Far),
    \+ idiom(Both, Side, Scope, Negator),
    \+ ( hidden_negation(Both, Far, Word), near(Both, Side, Scope, Word) ),
    (   hidden_negation(Both, Far, Word), in_group(Word, denying) -> Severity = warning
    ;   reworded(Both, Side, Scope) -> Severity = warning
    ;   Severity = error
    ),
    ( has(Scope, id, Id), has(Negator, id, Id) -> Own = [Scope] ; Own = [Scope, Negator] ),
    ( scope_counterpart(Both, Side, Scope, Other) -> Others = [Other] ; Others = [] ),
    ( Side == source -> Sources-Targets-Detail = Own-Others-lost ; Sources-Targets-Detail = Others-Own-added ).

% "Not only", "whether or not", "no matter", and a question that expects a yes.
idiom(_, _, Scope, _) :- has(Scope, mood, question).
idiom(Both, Side, Scope, _) :-
    has(Scope, id, Id), side(Both, Side, Words), member(Word, Words), ( has(Word, head, Id) ; has(Word, clause, Id) ),
    has(Word, gloss, Gloss), memberchk(Gloss, [only, whether, 'nothing but', 'not only', 'no matter', until]), !.

% A word that may deny something, and that no word like it in the other text accounts for.
hidden_negation(Both, Side, Word) :-
    side(Both, Side, Words), member(Word, Words),
    ( in_group(Word, half_negator) -> true ; in_group(Word, denying) ),
    \+ ( has(Word, role, operator), in_group(Word, negator) ),
    \+ ( counterpart(Both, Side, Word, Other, How), memberchk(How, [same, spelling, kin]),
         ( in_group(Other, half_negator) ; in_group(Other, denying) ; \+ in_group(Word, denying) ),
         \+ in_group(Other, negator), \+ has(Other, role, operator) ).

% Word is in the other text's clause for Scope, or next to that clause.
near(Both, Side, Scope, Word) :-
    other_side(Side, Far),
    (   counterpart(Both, Side, Scope, Anchor, same), content_word(Scope), has(Anchor, parsed, true)
    ->  Anchors = [Anchor]
    ;   findall(Other, ( clause_word(Both, Side, Scope, Own), counterpart(Both, Side, Own, Other, _) ), Anchors)
    ),
    (   Anchors == [] -> true
    ;   member(Other, Anchors), adjacent(Both, Far, Other, Word) -> true
    ).

clause_word(Both, Side, Scope, Word) :-
    has(Scope, id, Id), side(Both, Side, Words), member(Word, Words), \+ has(Word, weight, 0),
    once(( has(Word, clause, Id) ; has(Word, head, Id) ; has(Word, id, Id) )).

adjacent(Both, Side, Anchor, Word) :-
    has(Anchor, clause, One), has(Word, clause, Other),
    (   One == Other
    ;   member(Lower-Upper, [One-Other, Other-One]), word_at(Both, Side, Lower, Clause), has(Clause, head, Head),
        word_at(Both, Side, Head, Above), has(Above, clause, Upper)
    ;   has(Anchor, from, Here), has(Word, from, There), abs(Here - There) < 16
    ),
    !.

scope_counterpart(Both, Side, Scope, Other) :- counterpart(Both, Side, Scope, Other, _), !.
scope_counterpart(Both, Side, Scope, Other) :-
    other_side(Side, Far), clause_word(Both, Side, Scope, Word), counterpart(Both, Side, Word, Near, _),
    has(Near, clause, Id), word_at(Both, Far, Id, Other), !.

% What is denied has no counterpart, and the other text has a spare word there that may be its opposite.
reworded(Both, Side, Scope) :-
    \+ ( content_word(Scope), linked(Both, Side, Scope) ),
    \+ ( \+ content_word(Scope), under(Both, Side, Scope, Word), content_word(Word), has(Scope, id, Id),
         has(Word, head, Id), linked(Both, Side, Word) ),
    other_side(Side, Far), unmatched(Both, Far, Spare), content_word(Spare), has(Spare, type, relation),
    near(Both, Side, Scope, Spare), !.

% Each text denies what the other affirms.
moved(Both, negation(Source, _), negation(Target, _), found(negation, Severity, [Source], [Target], moved)) :-
    affirmed(Both, source, Source, Other), affirmed(Both, target, Target, _),
    has(Source, id, SourceId), has(Target, id, TargetId), has(Other, id, OtherId), SourceId > 0,
    \+ ( has(Other, head, TargetId), \+ has(Other, role, link) ), \+ ( has(Target, head, OtherId), \+ has(Target, role, link) ),
    ( has(Source, parsed, true), has(Target, parsed, true) -> Severity = error ; Severity = warning ).

affirmed(Both, Side, Word, Other) :-
    content_word(Word), counterpart(Both, Side, Word, Other, same), has(Other, type, relation), !.

opposite(Both, Source, Target, found(opposite, Severity, [Source], [Target], none)) :-
    (   ( in_group(Source, negator) ; in_group(Target, negator) ) -> fail
    ;   other_subject(Both, Source, Target) -> fail
    ;   alike_placed(Both, Source, Target) -> Severity = error
    ;   Severity = warning
    ).

% "She received it from him" is "he gave it to her".
other_subject(Both, Source, Target) :-
    holds(Source, arguments, Role-Id), word_at(Both, source, Id, Word), counterpart(Both, source, Word, Other, _),
    has(Other, id, OtherId), holds(Target, arguments, OtherRole-OtherId),
    ( Role == subject -> OtherRole \== subject ; OtherRole == subject ), !.

% Some neighbour of one word corresponds to a neighbour of the other.
alike_placed(Both, Source, Target) :- counterpart(Both, source, Source, Target, How), How \== opposite, !.
alike_placed(Both, Source, Target) :-
    neighbour(Both, source, Source, One), counterpart(Both, source, One, Other, How), How \== opposite,
    has(Other, id, Id), neighbour(Both, target, Target, Near), has(Near, id, Id), !.
alike_placed(Both, _, _) :- matched_share(Both, source, Matched, Total), Total - Matched =< 10.

neighbour(Both, Side, Word, Near) :-
    _{id:Id, head:Head, from:From, to:To} :< Word, side(Both, Side, Words), member(Near, Words), \+ has(Near, id, Id),
    \+ has(Near, type, function),
    once(( has(Near, id, Head) ; has(Near, head, Id)
         ; has(Near, from, Start), has(Near, to, End), ( has(Word, language, ko) -> Reach = 5 ; Reach = 12 ),
           Start - To < Reach, From - End < Reach
         )).
