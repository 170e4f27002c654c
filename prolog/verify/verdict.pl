:- encoding(utf8).
:- module(verify_verdict, [doubts/4, round_data/2]).
/** <module> Whether a sentence is confirmed, and each round as data for JSON

Reading back shows that the English says what the source was taken to say. It cannot show that the source
was taken rightly, so a sentence that agrees is still not confirmed if its analysis rests on guesses. A wrong
guess mostly makes unusual English: the more guesses there were, the more fluent the English must be.
*/
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module(candidate).
:- use_module(fluency).
:- use_module(reading, [guessed_name/1]).

%!  doubts(+Result, +Candidate, +Evaluation, -Doubts:list(string)) is det.
%   Why the sentence is not confirmed, or [] if it is.
doubts(Result, Candidate, Evaluation, Doubts) :-
    findall(Doubt, doubt(Result, Candidate, Evaluation, Doubt), Doubts).

doubt(_, _, Evaluation, "the meanings differ") :-
    once(( holds(Evaluation, differences, Difference), \+ has(Difference, kind, attachment) )).
doubt(Result, _, _, "the source was not parsed whole") :- has(Result, parsed, false).
doubt(Result, Candidate, _, "a word is in no entry") :-
    has(Result, unknown, Unknown), length(Unknown, Count),
    aggregate_all(count, name_guess(Candidate), Names), Count > Names.
doubt(_, Candidate, Evaluation, "English usage does not bear out the choices made") :-
    has(Evaluation, usage, Usage), fluency(Usage, Fluency), has(Candidate, frame, Frame),
    aggregate_all(count, frame_node(Frame, _), Words),
    aggregate_all(sum(Weight), risk(Candidate, Evaluation, Weight), Risk),
    (   Usage = [_, _, _|_] -> least_fluency(Least), Fluency < Least + Risk / max(1, Words)
    ;   Risk > 0                        % a word or two bear nothing out
    ).

least_fluency(44).

% Where a phrase could hang on either of two words, the English analyser is guessing too.
risk(_, Evaluation, 150) :- holds(Evaluation, differences, Difference), has(Difference, kind, attachment).
risk(Candidate, _, 150) :- name_guess(Candidate).
risk(Candidate, _, Weight) :- has(Candidate, frame, Frame), frame_node(Frame, Node), guess(Node, Weight).

name_guess(Candidate) :-
    has(Candidate, reading, Reading), has(Reading, analysis, Analysis), guessed_name(Analysis).

% Nothing chose among its senses; nothing says who does it.
guess(Node, 60) :- has(Node, reason, Reason), memberchk(Reason, [commonest, repair]).
guess(Clause, 150) :-
    is_clause(Clause), has(Clause, role, Role), memberchk(Role, [main, link, quotation]),
    \+ part(Clause, subject, _), \+ has(Clause, understood), \+ has(Clause, mood, command).

%!  round_data(+Round, -Data) is det.
round_data(Round, _{text:Text, change:Change, kept:Kept, cost:Cost, differences:Differences, odd:Odd}) :-
    _{candidate:Candidate, evaluation:Evaluation, change:Done, kept:Kept} :< Round,
    has(Candidate, text, Text), ( Done == none -> Change = null ; Change = Done ),
    _{cost:Cost, differences:Found, odd:Pairs} :< Evaluation, maplist(difference_data, Found, Differences),
    findall(Word, ( member(_-Target, Pairs), has(Target, text, Word) ), Odd).

difference_data(Difference, _{kind:Kind, source:Source, target:Target}) :-
    _{kind:Kind, source:Sources, target:Targets} :< Difference,
    written(Sources, Source), written(Targets, Target).

written(Proplets, Text) :-
    findall(Word, ( member(Proplet, Proplets), has(Proplet, text, Word) ), Words),
    atomic_list_concat(Words, ', ', Joined), atom_string(Joined, Text).
