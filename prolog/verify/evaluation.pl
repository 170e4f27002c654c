:- encoding(utf8).
:- module(verify_evaluation, [evaluation/2]).
/** <module> An English candidate is read back, and compared with its source

The English is analysed as any text would be, and compared as `kemts check` compares. Then come the
misreadings that only its writer can see. A difference has its `kind`, its `cost`, and the proplets of the
`source` and the `target` that it is about.
*/
:- use_module('../english/analysis').
:- use_module('../meaning/differences').
:- use_module('../meaning/features').
:- use_module('../meaning/proplets').
:- use_module(fluency).
:- use_module(misreadings).
:- use_module(renderings).

%!  evaluation(+Candidate, -Evaluation) is det.
%   Evaluation has `differences`; `odd`, the Source-Target pairs whose English is unusual where it stands;
%   the text's `usage`; and a `cost`, which is 0 when nothing is left to repair. A guess in reading the source
%   costs as a warning does. All the odd words together cost less than one difference, so meaning
%   is never given up for fluency.
evaluation(Candidate, evaluation{differences:Differences, odd:Odd, usage:Usage, cost:Cost}) :-
    _{text:Text, reading:Reading, generated:Generated} :< Candidate, origins(Generated, Origins),
    _{meaning:Source, guesses:Guesses} :< Reading,
    analyse_english(Text, [], Analysis), set(Analysis, [text=Text], Whole), proplets(en, Whole, Target),
    compared(Source, Target, Both, Found), convlist(unexplained(Origins), Found, Meaning),
    renderings(Both, Origins, Renderings), misreadings(Both, Renderings, Misread),
    grammar(Analysis, Grammar),
    append([Meaning, Misread, Grammar], All), maplist(with_cost, All, Differences),
    aggregate_all(sum(Own), ( member(Difference, Differences), has(Difference, cost, Own) ), Sum),
    text_usage(Text, Usage), odd_words(Usage, Renderings, Odd),
    ( Odd == [] -> Wording = 0 ; fluency(Usage, Fluency), Wording is max(1, 500 - round(Fluency)) / 1000 ),
    Cost is Sum + 6 * Guesses + Wording.

% A word that the comparison cannot match is no difference if we know what it was written for: a
% connective, or a word of English grammar.
unexplained(Origins, Found, Difference) :-
    _{kind:Kind, source:Sources, target:Targets} :< Found,
    (   Kind == addition -> fail
    ;   Kind-Sources == name-[] -> \+ ( member(Name, Targets), origin(Origins, Name, Place), Place > 0 ),
        Difference = Found
    ;   Kind == omission
    ->  include(lost(Origins), Sources, Lost), Lost \== [], set(Found, [source=Lost], Difference)
    ;   Difference = Found
    ).

% An adverb may be said by a construction: 만약 by "if", 더 by "-er".
lost(Origins, Word) :-
    has(Word, weight, 10), has(Word, at, Place), \+ memberchk(from(_, _, Place), Origins).

grammar(Analysis, []) :- has(Analysis, parsed, true), !.
grammar(_, [difference{kind:grammar, severity:warning, source:[], target:[]}]).

with_cost(Found, Difference) :-
    ( has(Found, severity, misreading) -> Cost = 3 ; differences_cost([Found], Cost) ),
    set(Found, [cost=Cost], Difference).
