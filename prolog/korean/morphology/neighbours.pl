:- encoding(utf8).
:- module(korean_neighbours,
          [ candidate/2,                % +CostAndMorphemes, -Candidate
            rank_in_context/2           % +CandidateLists, -ReadingLists
          ]).
/** <module> Ranks each token's readings by the tokens on either side

The costs are in dictionaries/ko/neighbours.tsv, by tag (`ETM`) or by morpheme (`수/NNB`); those
that apply are added up. A token's readings are weighed against the best path up to it, and
against the next token.
*/
:- use_module(inventory).
:- set_prolog_flag(optimise, true).

%!  candidate(+Reading, -Candidate) is det.
%   Notes how a Cost-Morphemes looks from the left and from the right.
candidate(Cost-Morphemes,
          c(Cost, first(Tag, Name, Key), last(LastTag, LastName, Ending), Morphemes)) :-
    outward_morpheme(Morphemes, morpheme(_, Tag, Key, _)),
    atomic_list_concat([Key, /, Tag], Name),
    reverse(Morphemes, Reversed),
    Reversed = [morpheme(_, LastTag, LastKey, _)|_],
    atomic_list_concat([LastKey, /, LastTag], LastName),
    open_ending(Reversed, Ending).

%   To the word before it, 공부했다 is a verb and not a noun.
outward_morpheme([morpheme(_, _, Root, _), morpheme(_, Suffix, Stem, _)|_],
                 morpheme(Key, Tag, Key, [])) :-
    memberchk(Suffix-Tag, ['XSV'-'VV', 'XSA'-'VA']),
    !,
    atom_concat(Root, Stem, Key).
outward_morpheme([First|_], First).

%   The ending that an auxiliary could follow: 지 in 먹지도.
open_ending([morpheme(_, Tag, Key, _)|Before], Ending) :-
    (   memberchk(Tag, ['EC', 'ETN']) -> Ending = Key
    ;   memberchk(Tag, ['JX', 'JKO']), Before \== [] -> open_ending(Before, Ending)
    ;   Ending = none
    ).

%!  rank_in_context(+Candidates, -Readings) is det.
%   Both have a list for each token. A token's Readings are Cost-Morphemes, the best at cost 0.
rank_in_context(Candidates, Readings) :-
    rank(Candidates, [0-last(start, start, none)], Readings).

rank([], _, []).
rank([[c(_, _, Last, Morphemes)]|Tokens], _, [[0-Morphemes]|Readings]) :-
    !,
    rank(Tokens, [0-Last], Readings).
rank([Candidates|Tokens], Behind, [Relative|Readings]) :-
    (   Tokens = [Ahead|_] -> true ; Ahead = [c(0, first(end, end, end), _, _)] ),
    weigh(Candidates, Behind, Ahead, Reached, Weighed),
    keysort(Weighed, Ranked),
    Ranked = [Best-_|_],
    relative(Ranked, Best, Relative),
    keysort(Reached, Paths),
    rank(Tokens, Paths, Readings).

weigh([], _, _, [], []).
weigh([c(Own, First, Last, Morphemes)|Candidates], Behind, Ahead,
      [Reach-Last|Reached], [Total-Morphemes|Weighed]) :-
    best_behind(Behind, First, 1_000_000_000, Before),
    best_ahead(Ahead, Last, 1_000_000_000, After),
    Reach is Before + Own,
    Total is Reach + After,
    weigh(Candidates, Behind, Ahead, Reached, Weighed).

%   Both lists are cheapest first, so the search stops once no link could make up the difference.
best_behind([Cost-Last|Behind], First, Best0, Best) :-
    Cost - 30 < Best0,
    !,
    link(Last, First, Link),
    Best1 is min(Best0, Cost + Link),
    best_behind(Behind, First, Best1, Best).
best_behind(_, _, Best, Best).

best_ahead([c(Cost, First, _, _)|Ahead], Last, Best0, Best) :-
    Cost - 30 < Best0,
    !,
    link(Last, First, Link),
    Best1 is min(Best0, Cost + Link),
    best_ahead(Ahead, Last, Best1, Best).
best_ahead(_, _, Best, Best).

link(last(LeftTag, LeftName, Ending), first(Tag, Name, Key), Cost) :-
    (   Tag == 'VX'
    ->  ( auxiliary_after(Key, Ending) -> A = -5 ; A = 90 )
    ;   neighbour_cost(LeftTag, Tag, A) -> true
    ;   A = 0
    ),
    ( neighbour_cost(LeftTag, Name, B) -> true ; B = 0 ),
    ( neighbour_cost(LeftName, Tag, C) -> true ; C = 0 ),
    ( neighbour_cost(LeftName, Name, D) -> true ; D = 0 ),
    Cost is A + B + C + D.

relative([], _, []).
relative([Cost-Morphemes|Ranked], Best, [Extra-Morphemes|Relative]) :-
    Extra is Cost - Best,
    relative(Ranked, Best, Relative).
