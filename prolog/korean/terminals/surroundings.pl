:- encoding(utf8).
:- module(surroundings, [with_surroundings/2]).
/** <module> What a terminal knows of the sentence around it

  - `outer`: the quotation in which it depends on something. The last terminal of a quotation is its
    head, so its `outer` is wider than its `span`.
  - `earlier`: which of `topic`, `subject` and `object` still wait for a predicate to its left.
  - `candidates`: its senses as candidate(Score, Sense, Reason), best first, scored by their order in
    the dictionary and by the words nearby.
*/
:- use_module('../../meaning/features').
:- use_module('../../meaning/senses').
:- use_module(waiting).

with_surroundings(Terminals0, Terminals) :-
    copula_spans(Terminals0, Terminals0, Terminals1),
    without_partial_quotations(Terminals1, Whole),
    outer_spans(Whole, Terminals2),
    with_waiting_phrases(Terminals2, Terminals3),
    maplist(with_candidates(Terminals3), Terminals3, Terminals).

% In “그것이 문제”라고 the copula is written outside the marks. A noun phrase may be quoted alone.
copula_spans([Noun, Copula0|Terminals0], All, [Noun|Terminals]) :-
    has(Noun, marker, complement), has(Noun, span, Span), \+ has(Copula0, span, Span),
    once(( member(Inside, All), has(Inside, span, Span),
           ( waits_as(Inside, Kind), Kind \== object ; has(Inside, ending, link(_)) ) )),
    has(Copula0, ending, Ending), memberchk(Ending, [quotation(_), link(saying)]),
    !,
    set(Copula0, [span=Span], Copula),
    copula_spans([Copula|Terminals0], All, Terminals).
copula_spans([Terminal|Terminals0], All, [Terminal|Terminals]) :- !, copula_spans(Terminals0, All, Terminals).
copula_spans([], _, []).

% A quotation that begins inside a phrase cannot be kept in English, whose order is another.
without_partial_quotations(Terminals0, Terminals) :-
    (   nextto(Before, First, Terminals0), has(Before, span, []), has(First, span, [Quotation]),
        has(Before, marker, case(의)), member(Head, Terminals0), has(Head, span, [Quotation]),
        has(Head, ending, Ending), memberchk(Ending, [quotation(_), link(saying)])
    ->  maplist(outside(Quotation), Terminals0, Terminals)
    ;   Terminals = Terminals0
    ).

outside(Quotation, Terminal0, Terminal) :-
    has(Terminal0, span, Span0), delete(Span0, Quotation, Span), set(Terminal0, [span=Span], Terminal).

outer_spans([], []).
outer_spans([Terminal0|Terminals0], [Terminal|Terminals]) :-
    has(Terminal0, span, Span),
    (   Terminals0 = [Next|_] -> has(Next, span, Following) ; Following = [] ),
    intersection(Span, Following, Outer),
    set(Terminal0, [outer=Outer], Terminal),
    outer_spans(Terminals0, Terminals).

with_candidates(All, Terminal0, Terminal) :-
    has(Terminal0, senses, Senses),
    (   Senses = [Only]
    ->  Candidates = [candidate(0, Only, only_sense)]
    ;   ranked(Senses, [], Terminal0, All, Scored),
        sort(1, @>=, Scored, Candidates)
    ),
    set(Terminal0, [candidates=Candidates], Terminal).

% Each word and part of speech starts afresh, a little below the one before.
ranked([], _, _, _, []).
ranked([Sense|Senses], Earlier, Terminal, All, [candidate(Score, Sense, Reason)|Candidates]) :-
    sense_key(Sense, Key), sense_part(Sense, Part),
    include(==(Key-Part), Earlier, Same), length(Same, Rank),
    (   ( Earlier == [] ; last(Earlier, Key-Part) ) -> Start = 0
    ;   memberchk(Part, [verb, adj]) -> Start = -10
    ;   Start = -25
    ),
    (   has(Terminal, marker, case(에)), sense_is(Sense, daypart) -> Fit = 60
    ;   Key == 법, sense_is(Sense, method), nextto(Verb, Terminal, All),
        has(Verb, ending, adnominal(present)) -> Fit = 25
    ;   Fit = 0
    ),
    ( Rank =:= 0 -> Base is Start + Fit ; Base is Start + Fit - 18 - 2 * min(Rank, 5) ),
    (   sense_feature(Sense, near(Clues)), nearest_clue(Clues, Terminal, All, Bonus, Clue)
    ->  Score is Base + Bonus, Reason = near(Clue)
    ;   sense_is(Sense, personal_name), beside_name(Terminal, All)
    ->  Score is Base + 60, Reason = beside_a_name
    ;   Score = Base, Reason = commonest
    ),
    ( sense_feature(Sense, role(_)), memberchk(Part, [verb, adj]) -> Counted = Earlier
    ; Counted = [Key-Part|Earlier] ),
    ranked(Senses, Counted, Terminal, All, Candidates).

beside_name(Terminal, All) :-
    has(Terminal, id, Id),
    nextto(First, Second, All), ( has(First, id, Id) -> Other = Second ; has(Second, id, Id), Other = First ),
    has(First, marker, none), has(First, focus, []), \+ has(First, comma), has(Other, senses, [Sense|_]),
    (   sense_is(Sense, personal_name)
    ;   sense_feature(Sense, guessed(foreign_name))
    ;   Other == Second,
        ( sense_is(Sense, title) ; sense_is(Sense, occupation), has(First, word, Word), atom_length(Word, 1) )
    ),
    !.

nearest_clue(Clues, Terminal, All, Bonus, Clue) :-
    has(Terminal, id, Here),
    aggregate_all(max(Weight, Word),
                  ( member(Other, All), has(Other, id, There), There \== Here,
                    Distance is abs(Here - There), Distance =< 8,
                    has(Other, senses, [Sense|_]), clue(Sense, Clues, How),
                    clue_weight(How, Distance, Weight), sense_headword(Sense, Word) ),
                  max(Bonus, Clue)).

clue(Sense, Clues, How) :- fits(Sense, Clues, How), !.
clue(Sense, Clues, word) :-
    sense_key(Sense, Key), member(Verb, [하, 되]), atom_concat(Noun, Verb, Key), memberchk(Noun, Clues).

clue_weight(word, Distance, Weight) :- Weight is 46 - 2 * Distance.
clue_weight(class, Distance, Weight) :- Distance =< 2, Weight is 38 - 7 * Distance.
