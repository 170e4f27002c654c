:- encoding(utf8).
:- module(to_thai, [serve/3]).
/** <module> GRMT: an English sentence to Thai

    English ─ frame ─ constraints ─ look-up ─ selection ─ addition ─ ordering ─ candidate
                │                                 └────── repair ── differences ──┤
                └──────────────────── compared with ──────────────── Thai frame ──┘
*/
:- use_module('../english/analysis').
:- use_module('../grmt/candidate').
:- use_module('../grmt/evaluation').
:- use_module('../grmt/loop').
:- use_module('../grmt/repair').
:- use_module('../grmt/report').
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../thai/lexicon', [english_senses/2]).

%!  serve(+Text, +Options, -Result) is semidet.
%   Options are repair(false), candidate(Thai) to start from in place of our own, mark_unknown(true),
%   verify(true) and explain(true). Result has translation, parsed, unknown and warnings, with verify(true)
%   `confirmed`, and with explain(true) what report/5 adds.
%   The limit is on inferences and not on time, so that every machine gives the same result.
serve(Text, Options, Result) :-
    string_length(Text, Length), Limit is 10 000 000 + 400 000 * Length,
    call_with_inference_limit(translated(Text, Options, Result), Limit, Outcome),
    Outcome \== inference_limit_exceeded,
    !.

translated(Text, Options, Result) :-
    analyse_english(Text, [], Analysis), has(Analysis, frame, Frame), has(Analysis, parsed, Parsed),
    treated(Text, Frame, Treated), candidate(Treated, [], First),
    repaired(Text, Options, Analysis, Treated, First, Kept, Rounds),
    has(Kept, text, Repaired), ( has(Kept, frame) -> Best = Kept ; Best = First ),
    has(Best, frame, Chosen), findall(Id-Form, guessed(Chosen, Id, Form), Guesses), keysort(Guesses, Ordered),
    pairs_keys_values(Ordered, Ids, Unknown),
    (   memberchk(mark_unknown(true), Options), has(Kept, frame)
    ->  marked_text(Best, Ids, Translation)
    ;   Translation = Repaired
    ),
    findall(Warning, distinct(Warning, lost_term(Chosen, Translation, Warning)), Warnings),
    Bare = _{translation:Translation, parsed:Parsed, unknown:Unknown, warnings:Warnings},
    (   memberchk(verify(true), Options)
    ->  ( Parsed == true, agreed(Rounds) -> Confirmed = true ; Confirmed = false ),
        set(Bare, [confirmed=Confirmed], Plain)
    ;   Plain = Bare
    ),
    (   memberchk(explain(true), Options)
    ->  report(Text, Analysis, Best, Rounds, Report), put_dict(Report, Plain, Result)
    ;   Result = Plain
    ).

repaired(_, Options, _, _, First, First, []) :-
    memberchk(repair(false), Options), \+ memberchk(verify(true), Options), !.
repaired(Text, Options, Analysis, Treated, Own, Best, Rounds) :-
    (   memberchk(candidate(Given), Options) -> atom_string(Given, Thai), First = candidate{text:Thai}
    ;   First = Own
    ),
    source_meaning(Text, Analysis, Own, Source),
    ( memberchk(repair(false), Options) -> Repair = no_repair ; Repair = repair(Treated, Own) ),
    repair_loop(evaluation(Source), Repair, First, Round, Rounds), has(Round, candidate, Best).

% A phrasal verb is a word of its own, so with "run" in the glossary "run out of" keeps its own Thai.
lost_term(Frame, Translation, Warning) :-
    subframe(Frame, Node), \+ has(Node, type, gap), \+ has(Node, kind, name), has(Node, word, Word),
    (   term_senses(Word, Senses) -> Term = Word
    ;   atomic_list_concat(Words, ' ', Word), Words = [_, _|_], member(Term, Words), term_senses(Term, Senses)
    ),
    \+ ( member(sense(_, _, [Thai|_], _, _), Senses), sub_string(Translation, _, _, _, Thai) ),
    format(string(Warning), "the glossary's term “~w” was not used", [Term]).

term_senses(Word, Senses) :- english_senses(Word, Senses0), include(is_term, Senses0, Senses), Senses \== [].

is_term(sense(_, _, _, _, [glossary|_])).

guessed(Frame, Id, Form) :-
    subframe(Frame, Node), \+ has(Node, type, gap), sense_has(Node, guessed(How)), How \== listed,
    has(Node, id, Id), has(Node, form, Written), atom_string(Written, Form).
