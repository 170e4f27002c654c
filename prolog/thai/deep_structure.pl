:- encoding(utf8).
:- module(thai_deep_structure, [thai_frame/2]).
/** <module> A Thai parse tree to a semantic frame

Grammatical words become features of their phrase, and roles become deep ones.
*/
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').

%!  thai_frame(+Tree, -Frame) is det.
thai_frame(Tree, frame{type:utterance, parts:Parts}) :- child_frames(Tree, Parts).

child_frames(Node, Frames) :-
    value(Node, children, [], Backward), reverse(Backward, Children),
    exclude(grammatical, Children, Content), maplist(frames, Content, Lists), append(Lists, Frames).

grammatical(Child) :-
    has(Child, role, Role), memberchk(Role, [mark, opener, operator, particle, degree, preposition,
                                             classifier]).
grammatical(Child) :- has(Child, role, determiner), has(Child, meaning, plural).

% A phrase with no head is the phrases in it.
frames(Node, Frames) :-
    \+ has(Node, category), !, child_frames(Node, Inner), maplist(lifted(Node), Inner, Frames).
frames(Node, [Frame]) :-
    word_frame(Node, Word), child_frames(Node, Parts0),
    findall(Feature, feature(Node, Feature), Features), sort(1, @<, Features, Distinct),
    set(Word, Distinct, Featured), operators(Node, Featured, Marked),
    maplist(deep_role(Marked, Parts0), Parts0, Parts), set(Marked, [parts=Parts], Frame).

lifted(Node, Frame0, Frame) :-
    (   has(Node, role, main) -> ( is_clause(Frame0) -> Role = main ; Role = fragment )
    ;   has(Frame0, role, subject) -> Role = aside
    ;   has(Frame0, role, Role)
    ),
    set(Frame0, [role=Role], Frame).

word_frame(Node, Frame) :-
    has(Node, category, Category), has(Node, form, Form), has(Node, id, Id), has(Node, senses, All),
    once(category(Category, Own, Part, Kind)),
    (   has(Node, type, Type) -> true ; Type = Own ),
    partition(of_part(Part), All, Fitting, Others), append(Fitting, Others, Senses),
    (   Senses = [Sense|_] -> true ; unlisted(Node, Form, Part, Sense) ),
    carry([role, from, to, count, ordinal, nominalised], Node,
          frame{type:Type, word:Form, form:Form, pos:Part, id:Id, at:Id, sense:Sense, senses:Senses,
                focus:[]},
          Frame0),
    (   Type == thing -> set(Frame0, [kind=Kind], Frame)
    ;   Type == clause, \+ has(Node, type) -> set(Frame0, [attributive=true], Frame)
    ;   Frame = Frame0
    ).

of_part(Part, Sense) :- sense_part(Sense, Part).

unlisted(Node, Form, Part, sense(Word, Part, [Form], Class, Features)) :-
    (   has(Node, count) -> Word = Form, Class = number, Features = []
    ;   has(Node, meaning, Word), \+ memberchk(Word, [none, unknown]) -> Class = anything, Features = []
    ;   Word = Form, Class = anything, Features = [guessed(unlisted)]
    ).

category(name, thing, name, name).
category(pronoun, thing, pron, pronoun).
category(number, thing, num, quantity).
category(verb, clause, verb, common).
category(adjective, clause, adj, common).
category(Category, modifier, det, common) :- memberchk(Category, [determiner, quantifier]).
category(Category, thing, noun, common) :- memberchk(Category, [noun, classifier, nominaliser]).
category(_, modifier, adv, common).

child(Node, Role, Meaning) :-
    holds(Node, children, Child), has(Child, role, Role), has(Child, meaning, Meaning).

feature(Node, preposition=Preposition) :- child(Node, preposition, Preposition).
feature(Node, degree=Degree) :- child(Node, degree, Degree).
feature(Node, classifier=Form) :-
    holds(Node, children, Child), has(Child, role, classifier), has(Child, form, Form).
feature(Node, plural=true) :- child(Node, determiner, Meaning), memberchk(Meaning, [plural, these, those]).
feature(Node, conjunction=Word) :- child(Node, opener, Word), \+ has(Node, role, adnominal).
feature(Node, relative=Word) :- child(Node, opener, Word), has(Node, role, adnominal).
feature(Node, coordinate=true) :-
    has(Node, role, link), child(Node, opener, Word), memberchk(Word, [and, or, but]).
feature(Node, wh=true) :- has(Node, senses, [Sense|_]), sense_role(Sense, question).
feature(Node, mood=Mood) :- has(Node, type, clause), mood(Node, Mood).
feature(Node, ending=Ending) :- has(Node, type, clause), has(Node, role, Role), ending(Role, Node, Ending).

mood(Node, Mood) :-
    (   child(Node, particle, Mood), Mood \== none -> true
    ;   child(Node, operator, prohibited) -> Mood = command
    ;   has(Node, role, main), asks(Node), \+ child(Node, operator, not) -> Mood = question
    ;   Mood = statement
    ).

asks(Node) :- has(Node, senses, [Sense|_]), sense_role(Sense, question), !.
asks(Node) :- has(Node, form, ?), !.
asks(Node) :-
    holds(Node, children, Child), has(Child, role, Role), \+ memberchk(Role, [quotation, adnominal]),
    asks(Child), !.

ending(main, Node, final(Mood, written)) :- mood(Node, Mood).
ending(quotation, Node, quotation(Mood)) :- mood(Node, Mood).
ending(link, Node, link(Meaning)) :- child(Node, opener, Meaning).
ending(adnominal, _, adnominal(finite)).

operators(Node, Frame0, Frame) :-
    is_clause(Frame0), !,
    findall(Operator, ( child(Node, operator, Meaning), operator_of(Meaning, Operator) ), Backward),
    reverse(Backward, Found), list_to_set(Found, Operators),
    ( memberchk(past, Operators) -> Tense = past ; Tense = present ),
    set(Frame0, [operators=Operators, tense=Tense], Frame).
operators(_, Frame, Frame).

operator_of(none, _) :- !, fail.
operator_of(prohibited, not) :- !.
operator_of(cannot, Operator) :- !, member(Operator, [not, can]).
operator_of(Operator, Operator).

deep_role(Head, Parts, Part0, Part) :-
    has(Part0, role, Surface),
    (   deep_role(Surface, Head, Parts, Part0, Role) -> set(Part0, [role=Role], Part) ; Part = Part0 ).

% Of two noun phrases before the verb the second is its subject. With ถูก the first is its object.
deep_role(subject, Head, Parts, Part, Role) :-
    (   member(Later, Parts), has(Later, role, subject), precedes(Part, Later)
    ->  ( operator(Head, passive) -> Role = object ; class_of(Part, time) -> Role = time ; Role = aside )
    ;   operator(Head, passive), \+ ( member(Earlier, Parts), has(Earlier, role, subject),
                                      precedes(Earlier, Part) )
    ->  Role = object
    ).
deep_role(object, Head, Parts, Part, Role) :-
    (   has(Head, word, Verb), memberchk(Verb, [เป็น, คือ, ใช่, กลายเป็น]) -> Role = complement
    ;   has(Head, word, มี), \+ ( member(Other, Parts), has(Other, role, subject) ) -> Role = subject
    ;   member(Earlier, Parts), has(Earlier, role, object), precedes(Earlier, Part)
    ->  ( class_of(Part, time) -> Role = time ; Role = recipient )
    ).
deep_role(count, _, _, Part, determiner) :- has(Part, pos, det).
deep_role(adjunct, Head, _, Part, Role) :-
    value(Part, preposition, none, Preposition),
    (   class_of(Part, time) -> Role = time
    ;   Preposition == by, operator(Head, passive) -> Role = subject
    ;   Preposition == to, class_of(Part, agent) -> Role = recipient
    ;   Preposition == with -> ( class_of(Part, agent) -> Role = companion ; Role = instrument )
    ;   memberchk(Preposition-Role, [in-location, at-location, on-location, under-location, to-goal,
                                     into-goal, from-source, by-means, through-path, as-standard]) -> true
    ;   atomic_list_concat(Words, ' ', Preposition), atomic_list_concat(Words, '_', Role)
    ).
