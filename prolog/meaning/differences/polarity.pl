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
    paired(direct(Both), Sources0, Targets0, Sources1, Targets1, _),
    cancelled(Both, source, Sources1, Opposites0, Sources2, Opposites1),
    cancelled(Both, target, Targets1, Opposites1, Targets2, Opposites),
    paired(together(Both), Sources2, Targets2, Sources3, Targets3, _),
    exclude(shared(Both, source, Targets0, Opposites0), Sources3, Sources4),
    exclude(shared(Both, target, Sources0, Opposites0), Targets3, Targets4),
    paired([_, _]>>true, Sources4, Targets4, Sources, Targets, Apart),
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
    \+ has(Word, gloss, 'not only'), \+ has(Word, gloss, 'no matter'),
    ( has(Word, type, function), \+ has(Word, gloss, nor) -> has(Word, head, Id) ; has(Word, clause, Id) ),
    ( word_at(Both, Side, Id, Scope) -> true ; Scope = Word ).

paired(_, [], Targets, [], Targets, []).
paired(Test, [Source|Sources0], Targets0, Sources, Targets, Pairs) :-
    (   select(Target, Targets0, Targets1), call(Test, Source, Target)
    ->  Pairs = [Source-Target|More], paired(Test, Sources0, Targets1, Sources, Targets, More)
    ;   Sources = [Source|Rest], paired(Test, Sources0, Targets0, Rest, Targets, Pairs)
    ).

direct(Both, negation(Scope, _), negation(Other, _)) :-
    has(Other, id, Id), counterpart(Both, source, Scope, Far, How), How \== opposite, has(Far, id, Id), !.

% One negation serves a list of verbs ("never build or repair"), and 아무도 only repeats that of 모르다.
shared(Both, Side, Negations, _, negation(Scope, _)) :-
    other_side(Side, Far), counterpart(Both, Side, Scope, Other, _), member(negation(Negated, _), Negations),
    ( listed_under(Both, Far, Other, Negated) ; listed_under(Both, Far, Negated, Other) ),
    side(Both, Far, Words), member(Or, Words), has(Or, type, function), has(Or, gloss, Gloss), memberchk(Gloss, [or, nor]), !.
shared(_, Side, _, Opposites, negation(Scope, Negator)) :-
    Negator \== Scope, \+ has(Scope, language, en), in_group(Scope, denying),
    ( Side == source -> memberchk(Scope-_, Opposites) ; memberchk(_-Scope, Opposites) ).

listed_under(Both, Side, Word, First) :-
    has(Word, role, Role), memberchk(Role, [link, conjunct]), has(Word, head, Head),
    ( has(First, id, Head) -> true ; word_at(Both, Side, Head, Above), listed_under(Both, Side, Above, First) ).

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
    Negation = negation(Scope, Negator),
    (   select(Source-Target, Opposites0, Opposites1), ( Side == source -> Own = Source ; Own = Target ),
        \+ ( Negator \== Scope, Own == Scope, in_group(Own, denying), \+ has(Own, language, en) ),
        has(Own, id, Id), under(Both, Side, Scope, Word), has(Word, id, Id)
    ->  cancelled(Both, Side, Negations0, Opposites1, Negations, Opposites)
    ;   Negations = [Negation|Rest], cancelled(Both, Side, Negations0, Opposites0, Rest, Opposites)
    ).

		 /* What is left */

unanswered(Both, Side, negation(Scope, Negator), found(negation, Severity, Sources, Targets, Detail)) :-
    other_side(Side, Far),
    \+ idiom(Both, Side, Scope, Negator),
    \+ ( hidden_negation(Both, Far, Word), hides(Both, Side, Scope, Word) ), \+ concord(Both, Side, Scope),
    (   ( has(Scope, mood, question) ; reworded(Both, Side, Scope) ; has(Negator, type, function), \+ linked(Both, Side, Scope) ) -> Severity = warning
    ;   \+ counterpart(Both, Side, Scope, _, same), hidden_negation(Both, Far, Word), in_group(Word, denying), content_word(Word)
    ->  Severity = warning
    ;   Severity = error
    ),
    ( has(Scope, id, Id), has(Negator, id, Id) -> Own = [Scope] ; Own = [Scope, Negator] ),
    ( scope_counterpart(Both, Side, Scope, Other) -> Others = [Other] ; Others = [] ),
    ( Side == source -> Sources-Targets-Detail = Own-Others-lost ; Sources-Targets-Detail = Others-Own-added ).

% "Whether or not", "no matter", "not only" and "not until" deny nothing.
idiom(Both, Side, Scope, Negator) :-
    side(Both, Side, Words), member(Word, Words), has(Word, gloss, Gloss), has(Scope, id, Id),
    (   memberchk(Gloss, ['nothing but', 'not only', 'no matter']) -> ( has(Word, head, Id) ; has(Word, clause, Id) )
    ;   Gloss == matter -> has(Word, id, Head), has(Negator, head, Head)
    ;   Gloss == whether -> has(Negator, from, From), has(Word, to, To), \+ has(Negator, type, relation), To < From
    ;   memberchk(Gloss, [only, just, merely]) -> has(Word, clause, Id), \+ linked_to_only(Both, Side, Word)
    ),
    !.

% Korean and Thai negate the verb too where English has only "few", "too" or "prevent": 거의 없다, 못 하게 막다.
concord(Both, Side, Scope) :-
    \+ has(Scope, language, en), has(Scope, id, Id), side(Both, Side, Words), member(Word, Words),
    counterpart(Both, Side, Word, Other, _), in_group(Other, concordant),
    (   has(Word, clause, Id) ; has(Word, id, Head), has(Scope, head, Head)
    ;   has(Word, clause, Clause), word_at(Both, Side, Clause, Linked), has(Linked, head, Id)
    ),
    !.

linked_to_only(Both, Side, Word) :- counterpart(Both, Side, Word, Other, _), \+ has(Other, gloss, 'not only').

% A word that may deny something, and that no word of the other text accounts for.
hidden_negation(Both, Side, Word) :-
    side(Both, Side, Words), member(Word, Words),
    once(( in_group(Word, half_negator) ; in_group(Word, denying) ; in_group(Word, restrictive) )),
    \+ ( has(Word, role, operator), in_group(Word, negator) ),
    \+ ( counterpart(Both, Side, Word, Other, How), How \== opposite, accounts_for(Word, Other, How) ).

% 부족하다 is accounted for by "lack", and not by "enough"; a word's rarer senses hide nothing.
accounts_for(Word, Other, How) :-
    \+ in_group(Other, negator), \+ has(Other, role, operator),
    (   How == same -> true
    ;   in_group(Other, half_negator) -> true
    ;   in_group(Other, denying) -> true
    ;   \+ in_group(Word, denying), \+ in_group(Word, negative)
    ).

% Word, in the other text, stands where it would deny what Scope does.
hides(Both, Side, Scope, Word) :-
    (   in_group(Word, restrictive), \+ in_group(Word, denying) -> excepts(Both, Side, Scope) ; true ),
    other_side(Side, Far),
    (   content_word(Scope), counterpart(Both, Side, Scope, Anchor, same)
    ->  bears_on(Both, Far, Word, Anchor)
    ;   findall(Other, ( clause_word(Both, Side, Scope, Own), counterpart(Both, Side, Own, Other, _) ), Anchors),
        ( Anchors == [] -> true ; member(Anchor, Anchors), ( bears_on(Both, Far, Word, Anchor) ; same_clause(Word, Anchor) ) -> true )
    ).

% "Only" is "nothing but", and "only when" is "not until".
excepts(Both, Side, Scope) :-
    ( has(Scope, role, link) -> true ; \+ linked(Both, Side, Scope) -> true
    ; side(Both, Side, Words), member(Word, Words), in_group(Word, exceptive), \+ counterpart(Both, Side, Word, _, same) -> true
    ).

bears_on(Both, Side, Word, Anchor) :-
    (   has(Word, id, Id), has(Anchor, id, Id)
    ;   above(Both, Side, Word, Anchor)
    ;   above(Both, Side, Anchor, Word)
    ;   _{from:From1, to:To1} :< Word, _{from:From2, to:To2} :< Anchor,
        ( has(Word, language, ko) -> Reach = 2 ; Reach = 6 ), From1 - To2 < Reach, From2 - To1 < Reach
    ),
    !.

% By one step, or by two within a clause.
above(Both, Side, Upper, Lower) :-
    has(Upper, id, Id), has(Lower, head, Head),
    (   Head == Id -> \+ has(Lower, role, link)
    ;   word_at(Both, Side, Head, Between), has(Between, head, Id), \+ content_word(Lower), \+ has(Between, role, link)
    ->  true
    ;   word_at(Both, Side, Head, Between), has(Between, head, Id), \+ content_word(Between)
    ).

same_clause(One, Other) :- has(One, clause, Clause), has(Other, clause, Clause).

clause_word(Both, Side, Scope, Word) :-
    has(Scope, id, Id), side(Both, Side, Words), member(Word, Words), \+ has(Word, weight, 0),
    once(( has(Word, clause, Id) ; has(Word, head, Id) ; has(Word, id, Id) )).

scope_counterpart(Both, Side, Scope, Other) :- counterpart(Both, Side, Scope, Other, _), !.
scope_counterpart(Both, Side, Scope, Other) :-
    other_side(Side, Far), clause_word(Both, Side, Scope, Word), counterpart(Both, Side, Word, Near, _),
    has(Near, clause, Id), word_at(Both, Far, Id, Other), !.

% Nothing of what is denied has a counterpart, and the other text has words to spare: it may be an idiom.
reworded(Both, Side, Scope) :-
    \+ ( under(Both, Side, Scope, Word), content_word(Word), linked(Both, Side, Word) ),
    \+ ( counterpart(Both, Side, Scope, _, same), \+ ( has(Scope, gloss, be), \+ has(Scope, language, en) ) ),
    other_side(Side, Far), unmatched(Both, Far, Spare), content_word(Spare), !.

% Each text denies what the other affirms.
moved(Both, negation(Source, _), negation(Target, _), found(negation, Severity, [Source], [Target], moved)) :-
    affirmed(Both, source, Source, Other), affirmed(Both, target, Target, _),
    has(Source, id, SourceId), has(Target, id, TargetId), has(Other, id, OtherId), SourceId > 0,
    \+ ( has(Other, head, TargetId), \+ has(Other, role, link) ), \+ ( has(Target, head, OtherId), \+ has(Target, role, link) ),
    ( has(Source, parsed, true), has(Target, parsed, true) -> Severity = error ; Severity = warning ).

affirmed(Both, Side, Word, Other) :-
    \+ has(Word, gloss, be), counterpart(Both, Side, Word, Other, same), has(Other, type, relation), !.

opposite(Both, Source, Target, found(opposite, Severity, [Source], [Target], none)) :-
    (   ( in_group(Source, negator) ; in_group(Target, negator) ) -> fail
    ;   other_subject(Both, Source, Target) -> fail
    ;   in_group(Source, light), in_group(Source, converse) -> Severity = warning
    ;   in_group(Target, light), in_group(Target, converse) -> Severity = warning
    ;   alike_placed(Both, Source, Target) -> Severity = error
    ;   Severity = warning
    ).

% "She received it from him" is "he gave it to her".
other_subject(Both, Source, Target) :-
    holds(Source, arguments, Role-Id), word_at(Both, source, Id, Word), counterpart(Both, source, Word, Other, _),
    has(Other, id, OtherId), holds(Target, arguments, OtherRole-OtherId),
    ( Role == subject -> OtherRole \== subject ; OtherRole == subject ),
    (   in_group(Source, converse) ; in_group(Target, converse)
    ;   holds(Source, arguments, subject-_), holds(Target, arguments, subject-_)
    ),
    !.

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
