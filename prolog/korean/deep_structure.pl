:- encoding(utf8).
:- module(deep_structure, [deep_structure/4]).
/** <module> From a parse tree to a semantic frame

Frames are built from the leaves up: each predicate's sense is chosen together with the roles of its
arguments. Then omitted subjects and tenses are filled in from the top down.
*/
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module(deep/case_frames).
:- use_module(deep/omissions).

%!  deep_structure(+Tree, +Context0, -Context, -Frame) is det.
deep_structure(Tree, Context0, Context, Frame) :-
    has(Tree, children, Children),
    maplist(frame(none), Children, Parts),
    with_omissions(frame{type:utterance, parts:Parts}, Context0, Context, Frame).

%!  frame(+Modified, +Node, -Frame) is det.
%   Modified is the frame of the noun that Node modifies, or `none`.
frame(Modified, Node, Frame) :-
    has(Node, category, Category),
    value(Node, children, [], Children),
    leaf(Node, Leaf),
    (   Category == predicate
    ->  maplist(frame(none), Children, Parts),
        set(Leaf, [type=clause, parts=Parts], Clause),
        with_case_frame(Clause, Modified, Frame)
    ;   ( Category == noun -> Type = thing ; Type = modifier ),
        set(Leaf, [type=Type], Head),
        maplist(frame(Head), Children, Parts),
        set(Head, [parts=Parts], Phrase),
        simplified(Phrase, Frame)
    ).

leaf(Node, Leaf) :-
    has(Node, candidates, [candidate(_, Sense, Reason)|_]),
    foldl([Feature, Frame0, Frame]>>unset(Frame0, Feature, Frame), [children, earlier], Node, Bare),
    (   has(Node, kind, Kind), memberchk(Kind, [common, name])
    ->  ( sense_part(Sense, name) -> Features = [kind=name] ; Features = [kind=common] )
    ;   Features = []
    ),
    set(Bare, [sense=Sense, reason=Reason|Features], Chosen),
    (   has(Node, span, [_-Marks|_]), has(Node, span, Span), \+ has(Node, outer, Span)
    ->  set(Chosen, [quoted=Marks], Leaf)
    ;   Leaf = Chosen
    ).

% 출판사인 코나미: a name of no known class has that of the noun that describes it.
simplified(Phrase0, Frame) :-
    has(Phrase0, kind, Kind), memberchk(Kind, [name, literal]),
    sense(Phrase0, sense(Key, Part, Template, anything, Features)),
    (   part(Phrase0, adnominal, Clause), sense_has(Clause, copula), part(Clause, complement, Noun)
    ;   part(Phrase0, compound, Noun), class_in(Noun, [occupation, organisation])
    ),
    class_in(Noun, [entity, place, abstract, event]), !,
    sense(Noun, Described), sense_class(Described, Class),
    set(Phrase0, [sense=sense(Key, Part, Template, Class, Features)], Phrase), simplified(Phrase, Frame).
% 벌금 100달러 is "a fine of $100", and 징역 5년 is "five years of prison".
simplified(Phrase, Frame) :-
    has(Phrase, kind, quantity), \+ has(Phrase, ordinal), \+ plays(Phrase, ordinal), \+ plays(Phrase, label),
    \+ plays(Phrase, classifier), class_in(Phrase, [currency, measure, time_unit]),
    take_parts(with_role(compound), Phrase, Nouns, Quantity0), append(Front, [Noun0], Nouns),
    has(Noun0, kind, common), class_in(Noun0, [money, price, size, law, substance]), \+ sense_has(Noun0, the),
    !, foldl(add_part, Front, Noun0, Noun), take_parts([_]>>true, Quantity0, Outer, Quantity),
    counted(Noun, Quantity, Phrase, Frame0), foldl(add_part, Outer, Frame0, Frame).
% 학생 세 명 and 세 명의 학생 are both "students", with a count.
simplified(Phrase, Frame) :-
    take_part(counted, Phrase, Noun, Quantity0), !,
    take_parts([_]>>true, Quantity0, Outer, Quantity),
    counted(Noun, Quantity, Phrase, Frame0),
    foldl(add_part, Outer, Frame0, Frame).
simplified(Phrase, Frame) :-
    has(Phrase, type, thing), \+ has(Phrase, kind, quantity), \+ has(Phrase, kind, date),
    parts(Phrase, Parts0), select(Quantity, Parts0, Parts),
    has(Quantity, kind, quantity), has(Quantity, role, Role), counts(Role, Quantity),
    !,
    take_parts([_]>>true, Quantity, Outer, Bare0),
    set(Bare0, [role=count], Bare),
    set(Phrase, [parts=Parts], Rest),
    foldl(add_part, [Bare|Outer], Rest, Frame).
simplified(Frame, Frame).

counted(Noun, Quantity0, Place, Frame) :-
    set(Quantity0, [role=count, marker=none, focus=[]], Quantity1),
    foldl([Feature, Q0, Q]>>unset(Q0, Feature, Q), [stop, comma, quoted], Quantity1, Quantity),
    has(Place, focus, Focus), add(Noun, focus, Focus, Focused),
    carry([role, marker, comma, stop, relation, quoted], Place, Focused, Head),
    add_part(Quantity, Head, Frame).

counts(Role, Quantity) :-
    memberchk(Role, [genitive, compound]), \+ has(Quantity, ordinal),
    \+ ( has(Quantity, bare_number), part(Quantity, compound, Scale),
         class_in(Scale, [attribute, degree, rank]) ),
    (   has(Quantity, bare_number) -> true
    ;   plays(Quantity, classifier) -> true
    ;   Role == genitive, class_in(Quantity, [measure, rate, currency])
    ).
