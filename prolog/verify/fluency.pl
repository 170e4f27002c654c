:- encoding(utf8).
:- module(verify_fluency, [text_usage/2, fluency/2, odd_words/3, more_usual/3, no_less_usual/2]).
/** <module> How well the words of an English text go together

A word's support is how much likelier the trigram model finds it after the two words before it than alone:
100 for each power of ten. Unlike its plain cost, this does not favour common words. A wrong sense or an
unidiomatic synonym has little support, and gives little to the word after it.
*/
:- use_module('../dprolog/ext').
:- use_module('../meaning/features').

%!  text_usage(+Text, -Usage) is det.
%   Usage has [From, To, Cost, CostAlone] for each word that the model knows.
text_usage(Text, Usage) :- atom_string(Atom, Text), once(ext_uncached(word_usage(Atom, Usage))).

%!  fluency(+Usage, -Fluency) is det.
%   The mean support of the words after the first.
fluency(Usage, Fluency) :-
    totals(Usage, _, Support), length(Usage, Words), Fluency is Support / max(1, Words - 1).

totals(Usage, Cost, Support) :-
    aggregate_all(sum(Own), member([_, _, Own, _], Usage), Cost),
    aggregate_all(sum(Alone - Own), member([_, _, Own, Alone], Usage), Support).

%!  odd_words(+Usage, +Renderings, -Odd) is det.
%   The Source-Target pairs of common content words with little support on either side, the oddest first.
odd_words(Usage, Renderings, Odd) :-
    findall(Support-(Source-Target),
            (   member(Source-Target, Renderings), has(Source, weight, 10), has(Source, kind, common),
                _{from:From, to:To} :< Target,
                once(( append(_, [Word|After], Usage), Word = [Start, _, _, _], From =< Start, Start < To )),
                ( After = [Next|_] -> Both = [Word, Next] ; Both = [Word] ),
                totals(Both, _, Support), Support < 175
            ),
            Found),
    keysort(Found, Sorted), pairs_values(Sorted, Odd).

%!  more_usual(+Usage, +Than, +Margin) is semidet.
%   Likelier by Margin, and better supported by still more, so that it is not just the commoner word.
more_usual(Usage, Than, Margin) :-
    totals(Usage, Cost, Support), totals(Than, OldCost, OldSupport),
    Cost < OldCost - Margin, Support > OldSupport + Margin + 50.

%!  no_less_usual(+Usage, +Than) is semidet.
no_less_usual(Usage, Than) :-
    totals(Usage, _, Support), totals(Than, _, OldSupport), Support >= OldSupport - 25.
