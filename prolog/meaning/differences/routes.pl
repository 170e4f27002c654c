:- encoding(utf8).
:- module(route_differences, [route_differences/3]).
/** <module> From where to where

"From A to B" is reversed whatever it depends on, and even where no parse ties the two ends together. German
"von" and "in" have many other uses, but not while the other text has "from" and "to" on the same two words.
*/
:- use_module('../correspondence').
:- use_module('../features').

%!  route_differences(+Both, +Known, -Differences) is det.
%   Known are the differences of participants, which are not told again.
route_differences(Both, Known, Differences) :-
    routes(Both, source, Sources),
    ( Sources == [] -> Targets = [] ; routes(Both, target, Targets) ),
    findall(found(participants, error, Ones, Others, reversed),
            (   member(From-To, Sources), once(matching(Both, To-From, Targets, Start-End)),
                \+ matching(Both, From-To, Targets, _),
                \+ ( member(found(_, _, Words, _, _), Known), member(Word, Words), same_word(Word, From) ),
                maplist(shown(Both, source), [From, To], Ones),
                maplist(shown(Both, target), [Start, End], Others)
            ),
            Differences).

matching(Both, From-To, Routes, Start-End) :-
    member(Start-End, Routes), same_end(Both, From, Start), same_end(Both, To, End).

same_word(One, Other) :- has(One, id, Id), has(Other, id, Id).

same_end(Both, Source, Target) :-
    amounts(Both, source, Source, Ones), amounts(Both, target, Target, Others),
    (   ( Ones \== [] ; Others \== [] ) -> Ones == Others
    ;   counterpart(Both, source, Source, Other, How), memberchk(How, [same, spelling, again]),
        has(Other, roots, [Root|_]), has(Target, roots, [Root|_])
    ->  true
    ).

amounts(Both, Side, Word, Amounts) :-
    findall(Amount, ( figure(Both, Side, Word, Figure), has(Figure, values, [Amount|_]) ), Found),
    sort(Found, Amounts).

shown(Both, Side, Word, Shown) :- ( figure(Both, Side, Word, Figure) -> Shown = Figure ; Shown = Word ).

figure(Both, Side, Word, Figure) :-
    side(Both, Side, Words), _{id:Id, from:From, to:To} :< Word,
    member(Figure, Words), _{type:figure, written:Written, from:Start, to:End} :< Figure, Written \== hint,
    once(( Start < To, From < End ; member(Count, Words), _{head:Id, role:count, from:Start} :< Count )).

% An origin with the nearest destination after it, or else with one of the same head.
routes(Both, Side, Routes) :-
    side(Both, Side, Words), include(end(Words, origin), Words, Origins),
    ( Origins == [] -> Ends = [] ; include(end(Words, destination), Words, Ends) ),
    convlist(route(Ends), Origins, Routes).

route(Ends, From, From-To) :-
    _{from:Start, sentence:Sentence, head:Head} :< From,
    (   aggregate_all(min(Place, End),
                      ( member(End, Ends), _{from:Place, sentence:Sentence} :< End, Place > Start ),
                      min(_, To)),
        has(To, from, Near), Near - Start =< 40
    ->  true
    ;   member(To, Ends), has(To, head, Head), \+ same_word(From, To) -> true
    ).

end(Words, Which, Word) :-
    has(Word, type, referent), _{id:Id, role:Role, language:Language} :< Word,
    (   marks(Which, role, Roles), memberchk(Role, Roles) -> true
    ;   marks(Which, Language, Glosses), member(Marker, Words),
        _{type:function, head:Id, role:preposition, gloss:Gloss} :< Marker, memberchk(Gloss, Glosses)
    ->  true
    ).

% A preposition is named by its first English: "von" is "of", and "nach" is "after".
marks(origin, role, [source, from]).
marks(origin, en, [from]).
marks(origin, de, [from, of]).
marks(destination, role, [goal, until]).
marks(destination, en, [to, into, until, till]).
marks(destination, de, [to, after, until, in, on]).
