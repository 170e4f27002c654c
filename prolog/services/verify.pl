:- encoding(utf8).
:- module(verify_service, [verified_sentence/5]).
/** <module> `kemts translate --verify`: GRMT's loop, from Korean to English

    Korean ─ frame ─ transfer ─ generation ─ candidate
               │         └── repair ── differences ──┤
               └──── compared with ── English frame ─┘
*/
:- use_module('../grmt/loop').
:- use_module('../kemts').
:- use_module('../meaning/features').
:- use_module('../verify/candidate').
:- use_module('../verify/evaluation').
:- use_module('../verify/reading').
:- use_module('../verify/repair').
:- use_module('../verify/verdict').

%!  verified_sentence(+Text, +Options, +Context0, -Context, -Result) is det.
%   As translate_sentence/5, which also takes over if the loop fails or runs past its limit of inferences.
%   Result has `confirmed` too, and with explain(true) `rounds` and `doubts`. With repair(false) the first
%   candidate is only evaluated.
verified_sentence(Text, Options, Context0, Context, Result) :-
    string_length(Text, Length), Limit is 20 000 000 + 1 000 000 * Length,
    (   has_hangul(Text),
        catch(call_with_inference_limit(verified(Text, Options, Context0, Context, Result), Limit, Outcome),
              Error, grammar_error(Error, Options)),
        Outcome \== inference_limit_exceeded
    ->  true
    ;   translate_sentence(Text, Options, Context0, Context, Plain), set(Plain, [confirmed=false], Result)
    ).

verified(Text, Options0, Context0, Context, Result) :-
    term_options(Text, Context0, Options0, Options),
    reading(Text, Options, Context0, Own), candidate(Own, [], First),
    ( memberchk(repair(false), Options) -> Repair = no_repair ; Repair = repair ),
    repair_loop(evaluation, Repair, First, Best, Rounds),
    has(Best, candidate, Candidate), _{reading:Reading, frame:Frame, generated:Generated} :< Candidate,
    _{analysis:Analysis0, after:Context} :< Reading,
    set(Analysis0, [frame=Frame], Analysis), sentence_result(Analysis, Generated, Options, Plain),
    has(Best, evaluation, Evaluation), doubts(Plain, Candidate, Evaluation, Doubts),
    ( Doubts == [] -> Confirmed = true ; Confirmed = false ),
    (   memberchk(explain(true), Options)
    ->  maplist(round_data, Rounds, Data),
        set(Plain, [confirmed=Confirmed, doubts=Doubts, rounds=Data], Result)
    ;   set(Plain, [confirmed=Confirmed], Result)
    ),
    !.
