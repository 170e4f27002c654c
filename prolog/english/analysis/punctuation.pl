:- encoding(utf8).
:- module(english_punctuation, [punctuated/5]).
/** <module> Marks, quotations and brackets, put on the phrases that they belong to

A mark goes on the largest phrase that ends before it, a quotation on the largest that it encloses, and a
bracket on the word before it.
*/
:- use_module('../../meaning/features').
:- use_module(words).

%!  punctuated(+Words, +Quotes, +Asides, +Frame0, -Frame) is det.
%   Asides is a list of Place-Frames.
punctuated(Words, Quotes, Asides, Frame0, Frame) :-
    stops(Words, 0, Stops),
    has(Frame0, parts, Parts0), foldl(with_aside, Asides, Parts0, Parts1),
    maplist(extent, Parts1, Extents),
    foldl(marked, Extents, Parts2, Stops-Quotes, _), maplist(asked, Parts2, Parts),
    set(Frame0, [parts=Parts], Frame).

% Each is End-Marks, where End is the end of the word before.
stops([], _, []).
stops([Word|Words], End, Stops) :-
    (   punctuation(Word)
    ->  marks([Word|Words], Marks, Rest), atomic_list_concat(Marks, Stop), Stops = [End-Stop|Later],
        stops(Rest, End, Later)
    ;   has(Word, to, To), stops(Words, To, Stops)
    ).

punctuation(Word) :- tagged(Word, [',', '.', :]).

marks([Word|Words], [Mark|Marks], Rest) :-
    punctuation(Word), !, has(Word, form, Form), ( memberchk(Form, [-, --, –]) -> Mark = (—) ; Mark = Form ),
    marks(Words, Marks, Rest).
marks(Rest, [], Rest).

with_aside(Place-Frames, Parts0, Parts) :-
    (   aggregate_all(max(To), ( member(Part, Parts0), inside(Part, Node), has(Node, to, To), To =< Place ), End)
    ->  maplist(with_aside(End, Frames), Parts0, Parts)
    ;   maplist(with_role(fragment), Frames, Fragments), append(Fragments, Parts0, Parts)
    ).

with_aside(End, Frames, Node0, Node) :-
    (   has(Node0, type, gap) -> Node = Node0
    ;   has(Node0, to, End) -> with_parts(Frames, Node0, Node)
    ;   has(Node0, parts, Parts0), maplist(with_aside(End, Frames), Parts0, Parts), set(Node0, [parts=Parts], Node)
    ).

inside(Node, Inner) :-
    \+ has(Node, type, gap), \+ has(Node, bracketed), ( Inner = Node ; holds(Node, parts, Part), inside(Part, Inner) ).

extent(Node, extent(From, To, Node, Extents)) :-
    has(Node, parts, Parts),
    (   ( has(Node, type, gap) ; has(Node, bracketed) )
    ->  From = inf, To = 0, Extents = none
    ;   maplist(extent, Parts, Extents), has(Node, from, Own), value(Node, start, Own, Start),
        has(Node, to, Last), value(Node, end, Last, End), foldl(widened, Extents, Start-End, From-To)
    ).

widened(extent(From, To, _, _), From0-To0, From1-To1) :-
    ( From < From0 -> From1 = From ; From1 = From0 ), To1 is max(To0, To).

marked(extent(_, _, Node, none), Node, Marks, Marks) :- !.
marked(extent(From, To, Node0, Extents), Node, Stops0-Quotes0, Marks) :-
    (   selectchk(To-Stop, Stops0, Stops) -> Stopped = [stop=Stop] ; Stops = Stops0, Stopped = [] ),
    (   select(quote(Start, End, Pair), Quotes0, Quotes), Start =< From, To =< End
    ->  Features = [quoted=Pair|Stopped]
    ;   Quotes = Quotes0, Features = Stopped
    ),
    foldl(marked, Extents, Parts, Stops-Quotes, Marks),
    set(Node0, [parts=Parts|Features], Node).

% "You are leaving?"
asked(Clause0, Clause) :-
    (   has(Clause0, stop, ?), has(Clause0, mood, Mood), Mood \== question, \+ holds_question(Clause0)
    ->  set(Clause0, [mood=question, ending=final(question, written)], Clause)
    ;   Clause = Clause0
    ).

holds_question(Clause) :-
    has(Clause, parts, Parts), last(Parts, Last), ( has(Last, quoted) ; has(Last, coordinate), has(Last, mood, question) ), !.
