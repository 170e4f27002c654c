:- encoding(utf8).
:- module(waiting_phrases, [with_waiting_phrases/2, waits_as/2, says_when/2]).
/** <module> The phrases that still wait for a predicate

The parser reads from the end and sees three cells. To leave a phrase for a later predicate it must
know whether others stand further left, so one pass from the beginning gives each terminal `earlier`:
the `topic`, `subject` and `object` phrases to its left that no predicate has claimed.
*/
:- use_module('../../meaning/features').
:- use_module('../../meaning/senses').

with_waiting_phrases(Terminals0, Terminals) :- foldl(with_earlier, Terminals0, Terminals, []-open, _).

with_earlier(Terminal0, Terminal, Before-State0, Waiting-State) :-
    has(Terminal0, outer, Span),
    (   waits_as(Terminal0, Kind) -> Own = [Span-Kind] ; Own = [] ),
    (   State0 == closed, Own = [Span-topic], selectchk(Span-topic, Before, Waiting0) -> true
    ;   Waiting0 = Before
    ),
    in_span(Waiting0, Span, Earlier),
    set(Terminal0, [earlier=Earlier], Terminal),
    (   has(Terminal, category, predicate) -> exclude(claimed_by(Terminal), Waiting0, Waiting1)
    ;   Waiting1 = Waiting0
    ),
    (   closes_topic(Terminal) -> State = closed
    ;   Own = [_-Kind], Kind \== object -> State = open
    ;   State = State0
    ),
    append(Own, Waiting1, Waiting).

in_span([], _, []).
in_span([Own-Kind|Waiting], Span, Kinds) :-
    ( Own == Span -> Kinds = [Kind|More] ; Kinds = More ), in_span(Waiting, Span, More).

% A topic ends with its clause where the next clause has a topic of its own.
closes_topic(Predicate) :-
    has(Predicate, ending, link(Link)),
    (   memberchk(Link, [moreover, and])
    ->  \+ ( has(Predicate, senses, [Sense|_]), sense_is(Sense, communication) )
    ;   memberchk(Link, [but, whereas, background, so, cause, because])
    ).

claimed_by(Predicate, _) :- has(Predicate, stop), !.
claimed_by(Predicate, _-Kind) :-
    Kind \== topic,
    \+ ( has(Predicate, ending, Ending), memberchk(Ending, [adnominal(_), link(manner)]),
         has(Predicate, senses, [Sense|_]), sense_part(Sense, adj) ).

waits_as(Terminal, subject) :- has(Terminal, marker, case(가)).
waits_as(Terminal, object) :- has(Terminal, marker, case(obj)).
waits_as(Terminal, topic) :-
    has(Terminal, marker, none), holds(Terminal, focus, topic),
    \+ has(Terminal, category, adverb), \+ ( has(Terminal, senses, [Sense|_]), says_when(Terminal, Sense) ).

%!  says_when(+Noun, +Sense) is semidet.
%   Noun can say when with no postposition: 오늘, 지난해, 3월 2일.
says_when(Noun, Sense) :-
    sense_is(Sense, time), \+ has(Noun, ending),
    (   (   has(Noun, kind, date)
        ;   has(Noun, edge)
        ;   sense_feature(Sense, bare)
        ;   sense_role(Sense, edge)
        ;   sense_is_any(Sense, [weekday, day, daypart, year])
        )
    ->  true
    ;   has(Noun, word, Word), first_sense(Word, [adv], _)
    ).
