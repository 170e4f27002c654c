:- encoding(utf8).
:- module(verify_repair, [repair/6]).
/** <module> What to try for each difference between an English candidate and its source

Only what differs is chosen again, and then the sentence is transferred and generated afresh. The loop reads
each new candidate back, and keeps it only if it is better.
*/
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module(candidate).
:- use_module(fluency).
:- use_module(rewording).

%!  repair(+Source, +Options, +Candidate, +Evaluation, -Change:string, -Repaired) is nondet.
%   Differences come first, and then the words that are only unusual.
repair(Source, Options, Candidate, Evaluation, Change, Repaired) :-
    _{repairs:Done, frame:Frame} :< Candidate, has(Evaluation, usage, Before),
    fault(Evaluation, Kind, Word), has(Word, node, Id),
    once(( frame_node(Frame, Node, Above), has(Node, id, Id) )),
    remedy(Kind, Node, Above, Repair, What), \+ memberchk(Repair, Done),
    append(Done, [Repair], Repairs), candidate(Source, Options, Repairs, Repaired),
    has(Repaired, text, Text), text_usage(Text, After), acceptable(Kind, After, Before),
    has(Word, text, Korean), format(string(Change), "~w “~w”", [What, Korean]).

% A misplaced word may be mended at either end: by itself, or by its head.
fault(Evaluation, Kind, Word) :-
    holds(Evaluation, differences, Difference), has(Difference, kind, Kind), holds(Difference, source, Word).
fault(Evaluation, odd, Word) :- holds(Evaluation, odd, Word-_).

acceptable(Kind, After, Before) :-
    (   Kind == odd -> more_usual(After, Before)
    ;   memberchk(Kind, [attachment, part_of_speech]) -> no_less_usual(After, Before)
    ;   true
    ).

%!  remedy(+Kind, +Node, +Above, -Repair, -What) is nondet.
remedy(Kind, Node, _, Id-[in_full=true], "a full relative clause for") :-
    memberchk(Kind, [attachment, modality, participants, part_of_speech, negation, omission]),
    has(Node, role, adnominal), has(Node, id, Id).
remedy(attachment, Node, _, wording(complementiser(Id), 1), "“that” before the clause of") :-
    has(Node, role, quotation), has(Node, id, Id).
remedy(attachment, Node, _, Id-[fronted_setting=true, comma=true], "an earlier place for") :-
    adjunct(Node), has(Node, id, Id).
remedy(omission, Node, _, Id-[role=adverb], "a place for") :-
    has(Node, type, modifier), \+ has(Node, role, adverb), has(Node, id, Id).
remedy(Kind, Node, _, Id-[sense=Sense, reason=repair], What) :-
    memberchk(Kind, [odd, part_of_speech, word, opposite]), \+ has(Node, reason, repair),
    has(Node, id, Id), reworded(Node, Sense, What).

adjunct(Node) :-
    \+ has(Node, slot), has(Node, role, Role),
    \+ memberchk(Role, [main, adnominal, compound, genitive, conjunct, determiner, count]).
