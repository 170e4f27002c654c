:- encoding(utf8).
:- module(mirac_repair, [repaired/4]).
/** <module> GRMT's repair, on someone else's translation

Their words are kept. Each error suggests edits of the words that it points at; an edit stays only if the
text, read again, then differs less from the source.
*/
:- use_module('../grmt/loop').
:- use_module('../meaning/correspondence').
:- use_module('../meaning/differences').
:- use_module('../meaning/features').
:- use_module(edits).
:- use_module(english_edits).

:- meta_predicate repaired(3, +, +, -).

%!  repaired(:Compare, +Terms, +Text, -Repaired) is det.
%   call(Compare, +Text, -Both, -Differences) compares a candidate with the source. Terms lists
%   Counterpart-Wanted: a word of Text, and the glossary's term that belongs in its place.
repaired(Compare, Terms, Text0, Repaired) :-
    findall(Edit, ( member(Word-Wanted, Terms), once(replacement(Text0, Word, Wanted, Edit)) ), Edits),
    edited(Text0, Edits, Text),
    repair_loop(evaluated(Compare), mended, candidate{text:Text}, Best, _),
    has(Best, candidate, Candidate), has(Candidate, text, Repaired).

evaluated(Compare, Candidate, evaluation{both:Both, differences:Errors, cost:Cost}) :-
    has(Candidate, text, Text), call(Compare, Text, Both, Differences),
    include([Difference]>>has(Difference, severity, error), Differences, Errors),
    ( Errors == [] -> Cost = 0 ; differences_cost(Differences, Cost) ).

mended(Candidate, Evaluation, Kind-Edits, candidate{text:Text}) :-
    has(Candidate, text, Text0), has(Evaluation, both, Both), holds(Evaluation, differences, Difference),
    _{kind:Kind, detail:Detail, source:Sources, target:Targets} :< Difference,
    edits(Kind, Detail, Sources, Targets, Both, Text0, Edits), edited(Text0, Edits, Text).

edits(number, Detail, [Source], [Target], _, _, [Edit]) :-
    Detail \== count, figure_edit(Detail, Source, Target, Edit).
edits(number, count, _, _, Both, _, Edits) :-
    findall(Edit, recounted(Both, Edit), Edits), Edits \== [].
edits(Kind, _, [Source], [Target], _, Text, [Edit]) :-
    memberchk(Kind, [name, word, opposite]), translation(Source, Target, Wanted),
    replacement(Text, Target, Wanted, Edit).
edits(negation, added, _, [Scope|Negators], _, Text, Edits) :-
    has(Scope, language, en), affirmed(Text, Scope, Negators, Edits).
edits(negation, lost, _, [Scope], _, Text, Edits) :- has(Scope, language, en), denied(Text, Scope, Edits).
edits(negation, moved, [Source], [Target], Both, Text, Edits) :-
    has(Target, language, en), counterpart(Both, source, Source, Other, same),
    affirmed(Text, Target, [], First), denied(Text, Other, Second), append(First, Second, Edits).
edits(participants, swapped, _, [Verb, One, Other], Both, Text, Edits) :-
    side(Both, target, Words), exchanged(Text, Words, Verb, One, Other, Edits).
edits(participants, reversed, _, [Start, End], Both, Text, Edits) :-
    side(Both, target, Words0), maplist(unchained(Start, End), Words0, Words),
    exchanged(Text, Words, Start, Start, End, Edits).
edits(tense, Was-_, _, [Verb], _, Text, Edits) :- has(Verb, language, en), retensed(Text, Verb, Was, Edits).
edits(addition, _, _, [Word|_], Both, Text, [edit(From, To, "")]) :-
    side(Both, target, Words), has(Word, sentence, Number),
    \+ ( member(Other, Words), has(Other, sentence, Number), has(Other, weight, 10),
         linked(Both, target, Other) ),
    sentence_place(Text, Number, From, To).

% Every noun gets its own number back at once, since numbers that changed places are wrong in pairs.
recounted(Both, Edit) :-
    link(Both, Source, Target, same), has(Source, count, Count), has(Target, count, Wrong), Count =\= Wrong,
    has(Target, from, Noun), side(Both, target, Words),
    aggregate_all(min(Apart, Word),
                  ( member(Word, Words), has(Word, values, [Value|_]), Value =:= Wrong, has(Word, from, From),
                    Apart is abs(Noun - From) ),
                  min(_, Figure)),
    figure_edit(changed, figure{values:[Count], unit:none}, Figure, Edit).

% The "to Berlin" of "a train from Munich to Berlin" may hang on Munich, and must not move with it.
unchained(Start, End, Word0, Word) :-
    (   has(End, id, Id), has(Word0, id, Id) -> carry([head], Start, Word0, Word) ; Word = Word0 ).
