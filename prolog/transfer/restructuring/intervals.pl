:- encoding(utf8).
:- module(restructuring_intervals, [time_taken/4, time_since/4, bearing/4, time_away/4, coming_period/4]).
/** <module> Lengths of time and distances from something
*/
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').

% 한국에 온 지 3년이 됐다: "it has been three years since I came to Korea".
time_since(_, _, Clause0, Clause) :-
    (   has(Clause0, word, 오래되) -> Template = [be, a, long, time]
    ;   has(Clause0, word, 되), part(Clause0, adverb, How), has(How, word, 얼마나), Template = [be]
    ),
    take_part(link, Clause0, Start0, Clause1),
    has(Start0, ending, link(since_time)), !,
    ( has(Clause0, mood, question) -> Person = you ; Person = 'I' ),
    set(Start0, [place=after, default_subject=Person], Start),
    add_part(Start, Clause1, Clause2),
    set(Clause2, [sense=sense(오래되, verb, Template, relate, [it]), operators=[perfect]], Clause).
time_since(_, _, Clause0, Clause) :-
    has(Clause0, word, Word), memberchk(Word, [되, 지나, 넘, 흐르]),
    take_part(link, Clause0, Start0, Clause1), has(Start0, ending, link(since_time)),
    parts(Clause1, Parts0), select(Length0, Parts0, Parts),
    ( class_in(Length0, [time_unit, duration]) ; has(Length0, word, 얼마) ), !,
    set(Length0, [role=complement, slot=가], Length), unset(Start0, understood, Start1),
    set(Start1, [place=after, default_subject='I'], Start), has(Clause0, operators, Operators0),
    ( selectchk(past, Operators0, perfect, Operators) -> true ; Operators = Operators0 ),
    ( Word == 넘 -> Template = [be, over, slot(가, [], [])] ; Template = [be, slot(가, [], [])] ),
    set(Clause1, [sense=sense(Word, verb, Template, relate, [it]), operators=Operators, parts=Parts],
        Clause2),
    foldl(add_part, [Length, Start], Clause2, Clause).

% 서울에서 북쪽으로 30km 떨어지다: "be 30 km north of Seoul".
bearing(_, _, Clause0, Clause) :-
    plays(Clause0, distance), parts(Clause0, Parts0), select(Direction, Parts0, Parts),
    has(Direction, marker, case(로)), class_of(Direction, direction), \+ part(Direction, _, _), !,
    sense(Direction, Way), sense_template(Way, [Point|_]),
    sense(Clause0, sense(Key, Part, _, Class, Features)),
    set(Clause0, [sense=sense(Key, Part, [be, Point, slot(에서, [of], [])], Class, Features), parts=Parts],
        Clause).

% 몇 년이 걸리다: "it takes years".
time_taken(_, _, Clause0, Clause) :-
    has(Clause0, word, Word), memberchk(Word, [걸리, 소요되]),
    \+ ( part(Clause0, _, Part), has(Part, slot, 가) ), \+ part(Clause0, theme, _),
    take_part(subject, Clause0, Length0, Clause1), class_in(Length0, [time_unit, duration]),
    set(Length0, [role=complement, slot=가], Length), add_part(Length, Clause1, Clause2),
    set(Clause2, [sense=sense(Word, verb, [take, slot(가, [], [])], need, [it])], Clause).

% 이 일은 오랜 시간이 걸린다: the topic takes the time.
time_taken(_, _, Clause0, Clause) :-
    has(Clause0, word, Word), memberchk(Word, [걸리, 소요되]), take_part(theme, Clause0, Theme, Clause1),
    take_part(subject, Clause1, Length0, Clause2), class_in(Length0, [time, time_unit]),
    set(Length0, [role=complement, slot=가], Length), set(Theme, [role=subject, slot=subject], Subject),
    verb_sense(Word, [take, slot(가, [], [])], need, Sense), set(Clause2, [sense=Sense], Clause3),
    foldl(add_part, [Subject, Length], Clause3, Clause).

% 역에서 10분 거리에 있다: "is 10 minutes from the station".
time_away(_, _, Clause0, Clause) :-
    ( class_of(Clause0, exist) ; sense_has(Clause0, copula) ; has(Clause0, word, 위치하) ),
    parts(Clause0, Parts0), select(Distance, Parts0, Parts1), has(Distance, word, 거리),
    parts(Distance, [Length0]), has(Length0, kind, quantity), !,
    set(Length0, [role=complement, slot=가], Length),
    (   select(Origin0, Parts1, Origin, Parts), has(Origin0, marker, case(에서))
    ->  set(Origin0, [role=source, slot=에서], Origin), From = slot(에서, [from], [])
    ;   Parts = Parts1, From = away
    ),
    verb_sense(거리, [be, slot(가, [], []), From], relate, Sense),
    set(Clause0, [sense=Sense, parts=Parts], Clause1), add_part(Length, Clause1, Clause).

% 앞으로 5년간: "for the next five years".
coming_period(_, _, Clause0, Clause) :-
    parts(Clause0, Parts0), append(Before, [Ahead, Length0|After], Parts0), has(Ahead, word, Word),
    memberchk(Word, [앞으로, 향후]), has(Length0, kind, quantity), has(Length0, role, Role),
    memberchk(Role, [duration, within]), !, first_sense(다음, [noun], sense(Key, _, _, Class, _)),
    set(Ahead, [type=modifier, role=determiner, parts=[], sense=sense(Key, det, [the, next], Class, [])],
        Next),
    add_part(Next, Length0, Length), append(Before, [Length|After], Parts),
    set(Clause0, [parts=Parts], Clause).
