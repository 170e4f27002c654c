:- encoding(utf8).
:- module(mirac_score, [score_parts/3]).
/** <module> MIRAC's score: relations 40, referents 30, modification 20 and tense 10

Each part starts from the share of its words that have a counterpart. A word without one costs only half of
its share, since a free translation is no fault. Findings then take from the part that they belong to, and
an error takes from the whole too: a reviewer puts a loose translation above a wrong one.
*/
:- use_module('../meaning/correspondence').
:- use_module('../meaning/features').

%!  score_parts(+Both, +Differences, -Parts) is det.
%   Parts is a dict of the four parts' points.
score_parts(Both, Differences, Parts) :-
    aggregate_all(count, ( member(Difference, Differences), has(Difference, severity, error) ), Errors),
    whole_share(Both, Whole),
    (   member(Difference, Differences), has(Difference, kind, unrelated) -> Factor is (Whole + 0.1) / 2
    ;   Errors > 0 -> Factor is 0.72 * 0.88 ** (Errors - 1)
    ;   Factor = 1
    ),
    findall(Part-Points,
            (   points(Part, Most), share(Both, Part, Whole, Share),
                foldl(lessened(Part), Differences, 1, Left),
                Points is Most * (1 + Share) / 2.0 * Left * Factor
            ),
            Pairs),
    dict_pairs(Parts, parts, Pairs).

points(relations, 40).
points(referents, 30).
points(modification, 20).
points(tense, 10).

whole_share(Both, Share) :-
    matched_share(Both, source, Matched1, Total1), matched_share(Both, target, Matched2, Total2),
    Share is (Matched1 + Matched2 + 1) / (Total1 + Total2 + 1).

% A part with few words leans on the share of the whole.
share(Both, Part, Whole, Share) :-
    findall(Weight-Matched,
            (   other_side(Side, _), side(Both, Side, Words), member(Word, Words), has(Word, weight, Weight),
                Weight > 0,
                word_part(Word, Part), ( linked(Both, Side, Word) -> Matched = Weight ; Matched = 0 )
            ),
            Pairs),
    pairs_keys_values(Pairs, Weights, Matches), sum_list(Weights, Total), sum_list(Matches, Sum),
    ( Part == tense -> Share = 1 ; Share is (Sum + 10 * Whole) / (Total + 10) ).

word_part(Word, Part) :-
    _{type:Type, role:Role} :< Word,
    (   Type == relation, \+ memberchk(Role, [adnominal, adverb]) -> Part = relations
    ;   ( Type == figure ; Type == referent, \+ memberchk(Role, [compound, genitive]) ) -> Part = referents
    ;   Part = modification
    ).

lessened(Part, Difference, Left0, Left) :-
    (   has(Difference, severity, Severity), kept(Severity, Kept), once(difference_part(Difference, Own)),
        Own == Part
    ->  Left is Left0 * Kept
    ;   Left = Left0
    ).

kept(error, 0.4).
kept(warning, 0.88).

difference_part(Difference, relations) :-
    has(Difference, kind, Kind), memberchk(Kind, [negation, participants, unrelated]).
difference_part(Difference, tense) :- has(Difference, kind, Kind), memberchk(Kind, [tense, mood, modality]).
difference_part(Difference, Part) :-
    has(Difference, source, Ones), has(Difference, target, Others), append(Ones, Others, Words),
    member(Part, [relations, referents, modification]), member(Word, Words), word_part(Word, Part).
