:- encoding(utf8).
:- module(ext,
          [ ext/1,                      % +Goal
            ext_uncached/1,             % +Goal
            ext_refresh/0,
            use_carrier/1               % :Carrier
          ]).
/** <module> Clauses that live in a DProlog store

    srel(X, Y) :- ext(srel(X, Y)).

ext/1 sends its goal to DProlog, receives the whole answer set, and gives the next answer on
backtracking. A carrier takes the request there and brings the reply back; unless another is
installed it is a pipe (see pipe.pl). If the store cannot answer, the goal raises
error(dprolog(Kind, Message), _). It never just fails.

Answers are cached, per thread, until a reply shows that the store has changed. A cached goal makes
no request, so call ext_refresh/0 where a change must be seen, or set the flag `ext_fresh` to
`true` to have every ext/1 do so. A module that keeps what it derives from answers drops it in a
clause of the hook ext:store_changed/0.
*/
:- use_module(library(error), [must_be/2]).
:- use_module(library(lists), [member/2]).
:- use_module(pipe).

:- meta_predicate use_carrier(2).

:- create_prolog_flag(ext_fresh, false, [type(boolean), keep(true)]).
:- create_prolog_flag(ext_cache_size, 8_000_000, [type(integer), keep(true)]).

:- multifile store_changed/0.
:- dynamic carrier/1.
:- volatile carrier/1, cache/2, cached_answer/2.
:- thread_local
    cache/2,                            % Trie (from a goal to its answer set's number), Version
    cached_answer/2.                    % Number, Answer

%!  ext(+Goal) is nondet.
%   Goal is a clause of the store. Answers come in the order they were added.
ext(Goal) :-
    (   current_prolog_flag(ext_fresh, true)
    ->  ext_refresh
    ;   true
    ),
    (   term_attvars(Goal, []),
        cache(Trie, _),
        trie_lookup(Trie, Goal, Set)
    ->  Set \== none,
        cached_answer(Set, Goal)
    ;   copy_term_nat(Goal, Pattern),
        fetch(Pattern, Answers, Size),
        remember(Pattern, Answers, Size),
        member(Goal, Answers)
    ).

%!  ext_uncached(+Goal) is nondet.
%   As ext/1, for a request that will not be made again.
ext_uncached(Goal) :-
    copy_term_nat(Goal, Pattern),
    fetch(Pattern, Answers, _),
    member(Goal, Answers).

%!  ext_refresh is det.
%   Drops the cache if the store has changed. One round trip.
ext_refresh :-
    exchange("version", _, _).

%!  use_carrier(:Carrier) is det.
%   From now on a request is call(Carrier, +RequestString, -ReplyString).
use_carrier(Carrier) :-
    retractall(carrier(_)),
    assertz(carrier(Carrier)),
    new_version(unknown).

fetch(Pattern, Answers, Size) :-
    (   callable(Pattern)
    ->  true
    ;   must_be(callable, Pattern)
    ),
    request(query, Pattern, Answers, Size).

%!  request(+Verb, +Term, -Result, -Size) is det.
%   Size is the number of characters exchanged. commands.pl makes its requests here too.
:- public request/4.
request(Verb, Term, Result, Size) :-
    (   acyclic_term(Term)
    ->  true
    ;   must_be(acyclic, Term)
    ),
    format(string(Request), "~a ~k", [Verb, Term]),
    exchange(Request, Result, Size).

exchange(Request, Result, Size) :-
    (   carry(Request, Text)
    ->  true
    ;   throw(error(dprolog(connection, "the carrier brought no reply"), _))
    ),
    term_string(Reply, Text, [module(ext), double_quotes(string)]),
    accept(Reply, Result),
    string_length(Request, Sent),
    string_length(Text, Received),
    Size is Sent + Received.

carry(Request, Reply) :-
    (   carrier(Carrier)
    ->  call(Carrier, Request, Reply)
    ;   pipe_carrier(Request, Reply)
    ).

accept(Reply, Result) :-
    (   nonvar(Reply),
        Reply = ok(Version, Value)
    ->  (   cache(_, Version)
        ->  true
        ;   new_version(Version)
        ),
        Result = Value
    ;   nonvar(Reply),
        Reply = error(Kind, Message)
    ->  throw(error(dprolog(Kind, Message), _))
    ;   throw(error(dprolog(connection, "the reply makes no sense"), _))
    ).

%   The cache is bounded by the characters that were exchanged to fill it. When it is full it
%   starts again. A goal that is still giving answers keeps them (the logical update view).
remember(Pattern, Answers, Size) :-
    current_prolog_flag(ext_cache_size, Limit),
    (   Size > Limit // 8
    ->  true
    ;   make_room(Size, Limit),
        answer_set(Answers, Set),
        cache(Trie, _),
        trie_update(Trie, Pattern, Set)     % last, so that an interrupted goal leaves no part set
    ->  true
    ;   true
    ).

make_room(Size, Limit) :-
    nb_getval(ext_cache_used, Used0),
    Used is Used0 + Size,
    (   Used =< Limit
    ->  nb_setval(ext_cache_used, Used)
    ;   cache(_, Version),
        empty_cache(Version),
        nb_setval(ext_cache_used, Size)
    ).

answer_set([], none) :- !.
answer_set(Answers, Set) :-
    flag(ext_answer_set, Set, Set + 1),
    assert_answers(Answers, Set).

assert_answers([], _).
assert_answers([Answer|Answers], Set) :-
    assertz(cached_answer(Set, Answer)),
    assert_answers(Answers, Set).

new_version(Version) :-
    forall(store_changed, true),
    empty_cache(Version).

empty_cache(Version) :-
    forall(retract(cache(Old, _)), trie_destroy(Old)),
    retractall(cached_answer(_, _)),
    nb_setval(ext_cache_used, 0),
    trie_new(Trie),
    assertz(cache(Trie, Version)).

:- multifile prolog:error_message//1.
prolog:error_message(dprolog(_, Message)) -->
    [ 'DProlog: ~w'-[Message] ].
