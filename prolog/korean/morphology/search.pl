:- encoding(utf8).
:- module(korean_search,
          [ run_readings/4,
            paths_to_end/4, paths_at/3, through/5, best_readings/3          % for known_nouns.pl
          ]).
/** <module> The cheapest ways through a lattice

The search goes from the end of the word to its start, keeping a few paths at each node.
*/
:- use_module(connection).
:- use_module(lattice).
:- use_module(vote).
:- set_prolog_flag(optimise, true).

%!  run_readings(+Survey, +Left, +Vote, -Readings) is det.
%   Readings is a non-empty list of Cost-Morphemes for a run of Hangul, cheapest first. Left is the
%   Out of what stands before the run.
run_readings(Survey, Left, Vote, Readings) :-
    Survey = survey(Run, _, _),
    lattice(Survey, Vote, Edges),
    atom_length(Run, Length),
    keysort(Edges, Sorted),
    reachable(Sorted, 1, 0, [], Live),
    walked(Live, Length, Vote, Nodes),
    paths_at(0, Nodes, First),
    (   best_readings(First, Left, Found) -> Readings = Found
    ;   Readings = [0-[morpheme(Run, 'NNP', Run, [guessed])]]
    ).

%!  best_readings(+Paths, +Left, -Readings) is semidet.
best_readings(Paths, Left, Readings) :-
    continuations(Paths, Left, 0, [], Whole),
    keysort(Whole, Ranked),
    Ranked = [Best-_|_],
    Limit is Best + 100,
    cheapest(Ranked, 10, Limit, Kept),
    maplist(flattened, Kept, Readings).

%!  paths_to_end(+Edges, +Syllables, +Vote, -Nodes) is det.
%!  paths_at(+Node, +Nodes, -Paths) is det.
%   The best paths from every node to the end, each Cost-path(In, Pieces).
paths_to_end(Edges, Length, Vote, Nodes) :-
    keysort(Edges, Sorted), reverse(Sorted, Backwards), walked(Backwards, Length, Vote, Nodes).

paths_at(Node, nodes(First, Later), Paths) :- ( Node =:= 0 -> Paths = First ; arg(Node, Later, Paths) ).

walked(Edges, Length, Vote, nodes(First, Later)) :-
    End is 2 * Length, functor(Later, paths, End),
    group_pairs_by_key(Edges, Groups),
    walk(End, Groups, [0-path(end, [])], Vote, Later, First).

%   Keeps the edges that the start can lead to, last first. Two bit sets hold the nodes reached: by
%   a stem, which only an ending can follow, and by anything else.
reachable([], _, _, Live, Live).
reachable([From-Edge|Edges], Words0, Stems0, Live0, Live) :-
    Edge = edge(To, In, Out, _, _),
    (   ( In = ending(_, _) -> getbit(Stems0, From) =:= 1 ; getbit(Words0, From) =:= 1 )
    ->  (   Out = stem(_, _, _)
        ->  Stems is Stems0 \/ (1 << To), Words = Words0
        ;   Words is Words0 \/ (1 << To), Stems = Stems0
        ),
        reachable(Edges, Words, Stems, [From-Edge|Live0], Live)
    ;   reachable(Edges, Words0, Stems0, Live0, Live)
    ).

flattened(Cost-Pieces, Cost-Morphemes) :- concatenated(Pieces, Morphemes).

concatenated([], []).
concatenated([Piece|Pieces], Morphemes) :- append(Piece, Rest, Morphemes), concatenated(Pieces, Rest).

%   The nth argument of Paths holds the paths from node n to the end, each Cost-path(In, Pieces).
walk(Node, Nodes, [], Vote, Paths, First) :-
    Node > 0, Nodes \= [Node-_|_],
    !,
    arg(Node, Paths, []),
    Before is Node - 1,
    walk(Before, Nodes, [], Vote, Paths, First).
walk(Node, Nodes0, Given, Vote, Paths, First) :-
    (   Nodes0 = [Node-Edges|Nodes] -> true ; Edges = [], Nodes = Nodes0 ),
    extend(Edges, Node, Vote, Paths, Free, Bound, Given, Merged),
    keysort(Free, Ranked),
    (   Node > 0, Ranked = [Best-_|_]
    ->  Limit is Best + 55, cheapest(Ranked, 4, Limit, Kept)
    ;   Kept = Ranked
    ),
    append(Kept, Bound, Spelled),
    foldl(merged_ending(Spelled, Vote), Merged, Spelled, Here),
    (   Node =:= 0
    ->  First = Here
    ;   arg(Node, Paths, Here),
        Before is Node - 1,
        walk(Before, Nodes, [], Vote, Paths, First)
    ).

%   Paths that begin with a free word compete with each other; those that begin with a bound
%   morpheme all stay. 어 may have no letter of its own (가, 해), so it waits for the others.
extend([], _, _, _, [], Bound, Bound, []).
extend([Edge|Edges], Node, Vote, Paths, Free, Bound, Given, Merged) :-
    Edge = edge(To, In, _, _, _),
    (   To =:= Node
    ->  Merged = [Edge|Merged1], Free = Free1, Bound = Bound1
    ;   arg(To, Paths, Onward),
        Merged = Merged1,
        (   Onward == []
        ->  Free = Free1, Bound = Bound1
        ;   is_free(In)
        ->  Bound = Bound1, through(Edge, Onward, Vote, Free, Free1)
        ;   Free = Free1, through(Edge, Onward, Vote, Bound, Bound1)
        )
    ),
    extend(Edges, Node, Vote, Paths, Free1, Bound1, Given, Merged1).

is_free(m(Tag, _, _)) :- \+ bound_tag(Tag).

bound_tag('VX').
bound_tag('VCP').
bound_tag('XSV').
bound_tag('XSA').
bound_tag('XSN').
bound_tag('NNB').

merged_ending(Onward, Vote, Edge, Tail, Paths) :- through(Edge, Onward, Vote, Paths, Tail).

through(edge(_, In, Out, Own, Morphemes), Onward, Vote, Paths, Tail) :-
    continuations(Onward, Out, Own, Morphemes, Found),
    (   Found == []
    ->  Paths = Tail
    ;   Found = [Cost-Pieces]
    ->  dissent(Vote, Morphemes, Dissent), Total is Cost + Dissent, Paths = [Total-path(In, Pieces)|Tail]
    ;   dissent(Vote, Morphemes, Dissent),
        keysort(Found, Ranked),
        Ranked = [Best-_|_],
        Limit is Best + 60,
        best_paths(Ranked, 4, Limit, In, Dissent, Paths, Tail)
    ).

continuations([], _, _, _, []).
continuations([Rest-path(In, Pieces)|Paths], Out, Own, Morphemes, Found) :-
    (   connection(Out, In, Link)
    ->  Cost is Own + Link + Rest,
        Found = [Cost-[Morphemes|Pieces]|More]
    ;   Found = More
    ),
    continuations(Paths, Out, Own, Morphemes, More).

best_paths([Cost-Pieces|Ranked], Room, Limit, In, Dissent, [Total-path(In, Pieces)|Paths], Tail) :-
    Room > 0,
    Cost =< Limit,
    !,
    Total is Cost + Dissent,
    Left is Room - 1,
    best_paths(Ranked, Left, Limit, In, Dissent, Paths, Tail).
best_paths(_, _, _, _, _, Tail, Tail).

cheapest([Cost-Item|Ranked], Room, Limit, [Cost-Item|Kept]) :-
    Room > 0,
    Cost =< Limit,
    !,
    Left is Room - 1,
    cheapest(Ranked, Left, Limit, Kept).
cheapest(_, _, _, []).
