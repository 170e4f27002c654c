:- encoding(utf8).
:- module(grmt_evaluation, [source_meaning/4, evaluation/3]).
/** <module> TCE: a Thai candidate is read back, and compared with its source

The Thai is analysed as any text would be, knowing only how the source's names were spelled. A difference
has its `kind`, its `cost`, the `nodes` of the source that it is about, their `english`, and the `thai`
with its `places` in the candidate.
*/
:- use_module('../meaning/differences').
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/proplets').
:- use_module('../thai/analysis').
:- use_module(conditions).
:- use_module(homographs).
:- use_module(misreadings).

%!  source_meaning(+Text, +Analysis, +Candidate, -Source) is det.
%   What every round is compared with. A word that had to be guessed means what its guess does.
source_meaning(Text, Analysis, Candidate, source{proplets:Proplets, frame:Frame, names:Names, guessed:Ids}) :-
    set(Analysis, [text=Text], Whole), proplets(en, Whole, Proplets),
    has(Candidate, frame, Frame), has(Candidate, spans, Spans),
    findall(Id, ( subframe(Frame, Node), sense_has(Node, guessed(_)), has(Node, id, Id) ), Ids),
    findall(Name, ( member(span(_, _, word(Thai, Id, own)), Spans), memberchk(Id, Ids),
                    atomic_list_concat(Words, ' ', Thai), member(Name, Words) ), Names).

%!  evaluation(+Source, +Candidate, -Evaluation) is det.
%   Evaluation has `differences`, and their `cost`, which is 0 when the meanings agree.
evaluation(Source, Candidate, evaluation{differences:Differences, cost:Cost}) :-
    has(Candidate, text, Text), has(Source, names, Names), has(Source, proplets, English),
    analyse_thai(Text, [names(Names)], Analysis), set(Analysis, [text=Text], Whole),
    proplets(th, Whole, Thai), differences(English, Thai, Found),
    convlist(difference(Source, Candidate, Analysis), Found, Meaning),
    misreadings(Candidate, Analysis, Structure), untraceable_names(Candidate, Lost),
    has(Source, frame, Selected), wrong_senses(Selected, Candidate, Analysis, Senses),
    grammar(Analysis, Grammar), append([Senses, Meaning, Lost, Structure, Grammar], Differences),
    aggregate_all(sum(Own), ( member(Difference, Differences), has(Difference, cost, Own) ), Cost).

difference(Source, Candidate, Analysis, Found,
           difference{kind:Kind, cost:Cost, nodes:Nodes, english:English, thai:Thai, places:Places}) :-
    _{kind:Kind, source:Ones0, target:Others0} :< Found,
    (   memberchk(Kind, [omission, addition, word, name])
    ->  exclude(excused(Source, Candidate, Analysis), Ones0, Ones),
        exclude(ours(Source, Candidate), Others0, Others),
        Ones-Others \== []-[]
    ;   Ones = Ones0, Others = Others0
    ),
    set(Found, [source=Ones, target=Others], Kept), differences_cost([Kept], Cost),
    findall(Node, ( member(One, Ones), has(One, node, Node) ), Nodes),
    findall(From-To, ( member(Other, Others), has(Other, from, From), has(Other, to, To) ), Places),
    written(Ones, English), written(Others, Thai).

% The dictionary cannot confirm a guess or the Thai of a construction. A word that we took from the
% dictionary is lost only where a reader would cut across it.
excused(Source, _, _, Proplet) :- has(Proplet, node, Id), holds(Source, guessed, Id), !.
excused(_, Candidate, _, Proplet) :- has(Proplet, node, Id), constructed(Candidate, Id), !.
excused(_, Candidate, Analysis, Proplet) :-
    has(Proplet, node, Id), holds(Candidate, spans, span(Start, End, word(_, Id, own))),
    holds(Analysis, terminals, Word), has(Word, from, From), has(Word, to, To),
    (   From =< Start, End =< To, set_phrase(Candidate, From, To)
    ;   From == Start, To =< End
    ),
    !.

% Nor does a word that the grammar added stand for any word of the source.
ours(Source, Candidate, Proplet) :-
    has(Proplet, from, From), has(Proplet, to, To),
    (   holds(Candidate, spans, span(Start, End, word(_, Id, Kind))), Start =< From, To =< End,
        ( Kind \== own ; holds(Source, guessed, Id) ; constructed(Candidate, Id) ; To - From < End - Start )
    ;   set_phrase(Candidate, From, To)
    ),
    !.

constructed(Candidate, Id) :-
    has(Candidate, frame, Frame), subframe(Frame, Node), has(Node, id, Id), has(Node, why, construction(_)).

% Whole words of ours that are also one word: คลื่น and วิทยุ are คลื่นวิทยุ.
set_phrase(Candidate, From, To) :-
    holds(Candidate, spans, span(From, End, _)), End < To, holds(Candidate, spans, span(_, To, _)).

written(Proplets, Text) :-
    findall(Word, ( member(Proplet, Proplets), has(Proplet, text, Word) ), Words),
    atomic_list_concat(Words, ', ', Text).

grammar(Analysis, []) :- has(Analysis, parsed, true), !.
grammar(_, [difference{kind:grammar, cost:6, nodes:[], english:'', thai:'', places:[]}]).
