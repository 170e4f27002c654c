:- encoding(utf8).
:- module(restructuring_aspect,
          [lasting/4, happening_now/4, future_time/4, keep_and_stop/4, since/4, perfect/4, dated_perfect/4]).
/** <module> Aspect that Korean shows by an adverb or a postposition
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').

% 계속 읽다 is "continue to read", and 그만 울어 is "stop crying".
keep_and_stop(_, _, Clause0, Clause) :-
    class_of(Clause0, action), parts(Clause0, Parts0), select(Adverb, Parts0, Parts),
    has(Adverb, role, adverb), has(Adverb, word, Word), has(Clause0, operators, Operators0),
    (   memberchk(Word, [계속, 계속해서]) -> Operator = continue
    ;   Word == 그만, \+ memberchk(past, Operators0), Operator = stop
    ),
    subtract(Operators0, [progressive, not], Operators1),
    ( Operators1 == Operators0 ; \+ memberchk(not, Operators0) ), !,
    (   selectchk(passive, Operators1, Outer) -> Operators = [passive, Operator|Outer]
    ;   Operators = [Operator|Operators1]
    ),
    set(Clause0, [operators=Operators, parts=Parts], Clause).

% 책을 다 읽었다 is "finished reading the book".
keep_and_stop(_, _, Clause0, Clause) :-
    \+ class_in(Clause0, [use, say]),
    parts(Clause0, Parts0), append(Parts, [All], Parts0), has(All, word, 다), has(All, role, adverb),
    \+ part(All, _, _),
    has(Clause0, word, Word), memberchk(Word, [읽, 쓰, 하, 만들, 보]), has(Clause0, operators, Own),
    ( Own = [past|_] ; has(Clause0, ending, link(_)) ), \+ ( part(Clause0, _, Many), has(Many, plural) ), !,
    set(Clause0, [operators=[finish|Own], parts=Parts], Clause).

% 2004년 이후 with something that still goes on is "since", with the perfect.
since(_, _, Clause0, Clause) :-
    take_part(after, Clause0, Start, Clause1), \+ class_of(Start, time_unit),
    still_going(Clause0, Operators), with_start(Start, Operators, Clause1, Clause).

% 2008년 이후 가장 큰: "the largest since 2008".
since(_, _, Clause0, Clause) :-
    sense_has(Clause0, copula), take_part(after, Clause0, Start, Clause1), \+ class_of(Start, time_unit),
    part(Clause0, complement, Record), subframe(Record, Most), has(Most, word, Word),
    ( in_group(Word, most) ; memberchk(Word, [최대, 최고, 최저, 최악, 최소, 처음, 최초, 첫]) ), !,
    set(Start, [role=since], Since), add_part(Since, Clause1, Clause).

% 1주일 전부터 하고 있다: "has been doing it for a week".
since(_, _, Clause0, Clause) :-
    take_part(source, Clause0, Start, Clause1), has(Start, inner, before),
    class_in(Start, [time_unit, duration]),
    still_going(Clause0, Operators), unset(Start, inner, Plain), set(Plain, [role=duration], Length),
    add_part(Length, Clause1, Clause2), set(Clause2, [operators=Operators], Clause).

% So is 10월부터, with a state that has no end.
since(Form, _, Clause0, Clause) :-
    memberchk(Form, [main, finite]), take_part(source, Clause0, Start, Clause1), class_of(Start, time),
    \+ class_in(Start, [moment, daypart]),
    \+ ( part(Clause0, Role, _), memberchk(Role, [until, deadline, goal]) ),
    (   still_going(Clause0, Operators) -> true
    ;   has(Clause0, operators, [past]), plays(Clause0, existence), has(Clause0, ending, final(_, spoken)),
        Operators = [perfect]
    ),
    with_start(Start, Operators, Clause1, Clause).

% 5년 동안 살고 있다: "has been living for five years".
since(_, _, Clause0, Clause) :-
    part(Clause0, duration, Length), has(Length, kind, quantity), has(Clause0, operators, Operators),
    last(Operators, progressive), add(Clause0, operators, [perfect], Clause).

still_going(Clause, Operators) :-
    has(Clause, operators, Own),
    (   last(Own, progressive) -> append(Own, [perfect], Operators)
    ;   memberchk(continuative, Own), Operators = Own
    ).

with_start(Start, Operators, Clause0, Clause) :-
    set(Start, [role=since], Since), add_part(Since, Clause0, Clause1),
    set(Clause1, [operators=Operators], Clause).

% 아직 오지 않았다: "has not come yet".
perfect(Form, Env, Clause0, Clause) :-
    memberchk(Form, [main, finite]), has(Clause0, operators, Operators0), \+ has(Clause0, tense_carried),
    append(Said, [past], Operators0),
    ( append(Plain, [can, not], Said) -> append(Plain, [not], Inner) ; Inner = Said ),
    subtract(Inner, [not, passive, honorific, completive], []),
    part(Clause0, Role, Part),
    ( Role == since ; has(Part, ending, link(since_time))
    ; has(Part, word, Word), in_group(Word, perfect_adverb) ), !,
    (   has(Env, tense, past) -> Outer = [perfect, past]
    ;   sense(Clause0, Sense), sense_template(Sense, [be, known|_]) -> Outer = []
    ;   Outer = [perfect]
    ),
    ( Outer = [_, _] -> Tense = past ; Tense = present ),
    append(Inner, Outer, Operators), set(Clause0, [operators=Operators, tense=Tense], Clause).

% 비가 온다 is "it is raining", and 어디 가요? is "where are you going?"
happening_now(Form, Env, Clause0, Clause) :-
    memberchk(Form, [main, finite]), has(Clause0, mood, Mood), memberchk(Mood, [statement, question]),
    \+ is_adjective(Clause0), has(Clause0, ending, Ending),
    (   Ending = link(Link) -> Link == background
    ;   \+ memberchk(Ending, [adnominal(_), nominal(_), content(_)])
    ),
    has(Clause0, operators, Operators), subtract(Operators, [honorific, not], []), \+ habitual(Clause0),
    \+ has(Clause0, wished),
    (   sense_has(Clause0, it) -> class_of(Clause0, occur)
    ;   part(Clause0, _, Now), has(Now, word, 지금)
    ->  class_in(Clause0, [motion, making, handling, bodily, see, labour, play]), \+ has(Clause0, word, 살)
    ;   has(Env, spoken, true), has(Clause0, word, Word), in_group(Word, going_on_now),
        \+ class_of(Clause0, think), \+ part(Clause0, link, _),
        \+ ( part(Clause0, subject, Subject), ( \+ class_of(Subject, human) ; has(Subject, free_choice) ) )
    ),
    set(Clause0, [operators=[progressive|Operators]], Clause).

habitual(Clause) :-
    part(Clause, Role, Part),
    (   class_in(Part, [frequency, season, daypart])
    ;   holds(Part, focus, every)
    ;   memberchk(Role, [means, location]), \+ has(Part, kind, pronoun)
    ;   has(Part, ending, link(Link)), memberchk(Link, [if, when, whenever])
    ;   has(Part, word, Word), ( sub_atom(Word, 0, _, _, 매) ; memberchk(Word, [많이, 잘, 어떻게, 몇시]) )
    ),
    !.

% 내일 비가 온다: "it will rain tomorrow".
future_time(Form, _, Clause0, Clause) :-
    memberchk(Form, [main, finite]), has(Clause0, mood, Mood), memberchk(Mood, [statement, question]),
    \+ has(Clause0, ending, link(_)), has(Clause0, operators, Operators0),
    subtract(Operators0, [honorific, not, passive, eventual], []), \+ sense_has(Clause0, copula),
    \+ class_of(Clause0, state), \+ ( has(Clause0, mood, question), is_adjective(Clause0) ),
    part(Clause0, _, Time), \+ has(Time, slot), \+ is_clause(Time), ( Future = Time ; part(Time, _, Future) ),
    has(Future, word, Word), in_group(Word, future_time), !, append(Operators0, [will], Operators),
    set(Clause0, [operators=Operators], Clause).

% Finding and getting on do not last: 찾고 있다 is "be looking for", and 타고 있다 is "be on".
lasting(_, _, Clause0, Clause) :-
    has(Clause0, word, 타), sense(Clause0, sense(Key, verb, [get, slot(Marker, [on], _)|_], Class, Features)),
    \+ memberchk(glossary, Features), operator(Clause0, progressive),
    set(Clause0, [sense=sense(Key, verb, [be, slot(Marker, [on], [])], Class, Features)], Clause).
lasting(_, _, Clause0, Clause) :-
    sense(Clause0, sense(Key, verb, [find, slot(obj, [], _)], Class, Features)), Key == 찾,
    \+ memberchk(glossary, Features), operator(Clause0, progressive), \+ operator(Clause0, passive),
    set(Clause0, [sense=sense(Key, verb, [look, slot(obj, [for], [])], Class, Features)], Clause).

% English has no perfect with a date: 4월에 인정한 바 있다 is "admitted in April".
dated_perfect(_, _, Clause0, Clause) :-
    has(Clause0, operators, Operators0), append(Inner, [experience], Operators0),
    has(Clause0, mood, statement),
    part(Clause0, Role, Time),
    ( Role == time -> \+ has(Time, word, 최근) ; Role == before, class_of(Time, time_unit) ), !,
    append(Inner, [past], Operators), set(Clause0, [operators=Operators], Clause).
