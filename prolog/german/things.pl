:- encoding(utf8).
:- module(german_things, [thing/4, word_frame/3, modifier/3, in_order/2]).
/** <module> Noun phrases to frames
*/
:- use_module('../meaning/features').
:- use_module(lexicon).
:- use_module(roles).
:- use_module('rules/conditions').

:- meta_predicate thing(2, +, +, -).

%!  word_frame(+Terminal, +Features, -Frame) is det.
%   The frame of one word. The earlier members of a compound are its parts.
word_frame(Terminal, Features, Frame) :-
    carry([word, form, pos, id, at, from, to, senses, kind, count, ordinal, date, degree, person, quoted],
          Terminal, frame{focus:[]}, Carried),
    (   has(Terminal, senses, [Sense|_]) -> true
    ;   has(Terminal, word, Word), Sense = sense(Word, symbol, [], anything, [])
    ),
    findall(Part, ( holds(Terminal, members, Member), member_frame(Terminal, Member, Part) ), Parts),
    set(Carried, [sense=Sense, parts=Parts], Whole), narrowed(Terminal, Terminal, Whole, Own),
    (   grouped(Terminal, question), \+ has(Terminal, cat, relative) -> All = [wh=true|Features]
    ;   All = Features
    ),
    set(Own, All, Frame).

member_frame(Terminal, Member, Frame) :-
    carry([id, at], Terminal, Member, Placed),
    has(Member, pos, Part), ( memberchk(Part-Kind, [name-name, num-quantity]) -> true ; Kind = common ),
    word_frame(Placed, [type=thing, role=compound, kind=Kind], Whole),
    narrowed(Terminal, Member, Whole, Frame).

narrowed(Terminal, Member, Frame0, Frame) :-
    (   has(Member, span, Start-End), has(Terminal, from, Offset), has(Terminal, form, Whole)
    ->  From is Offset + Start, To is Offset + End, Length is End - Start,
        sub_atom(Whole, Start, Length, _, Form),
        set(Frame0, [from=From, to=To, form=Form, whole=Whole], Frame)
    ;   Frame = Frame0
    ).

modifier(Role, Terminal, Frame) :-
    ( has(Terminal, pos, adj) -> Features = [pos=adv] ; Features = [] ),
    word_frame(Terminal, [type=modifier, role=Role|Features], Frame).

in_order(Frames, Sorted) :-
    map_list_to_pairs([Frame, Place]>>value(Frame, from, -1, Place), Frames, Pairs),
    keysort(Pairs, Ordered), pairs_values(Ordered, Sorted).

%!  thing(:Clause, +Phrase, +Features, -Frames) is det.
%   Clause makes the frames of a clause inside the phrase. Frames has one member, unless the phrase lacks a
%   head.
thing(Clause, Phrase, Features, Frames) :-
    has(Phrase, children, Backwards), reverse(Backwards, Children),
    phrase(parts(Children, Clause, []), Items), partition([Item]>>( Item = (_=_) ), Items, Own, Parts0),
    list_to_set(Own, Set), reverse(Set, Latest),
    foldl([Feature, In, Out]>>set(In, [Feature], Out), Latest, marks{}, Marks),
    (   has(Phrase, cat, relative)
    ->  put_dict(Marks, frame{type:gap, id:0, parts:[]}, Gap), set(Gap, Features, Frame), Frames = [Frame]
    ;   headed(Phrase)
    ->  named_head(Phrase, Parts0, Head, Parts1), put_dict(Marks, Head, Marked),
        add(Marked, parts, Parts1, Filled),
        has(Filled, parts, Parts2), in_order(Parts2, Parts), number_of(Phrase, Number),
        set(Filled, [parts=Parts|Number], Thing), set(Thing, Features, Frame), Frames = [Frame]
    ;   append(Earlier, [Last], Parts0)
    ->  put_dict(Marks, Last, Marked), add(Marked, parts, Earlier, Filled), set(Filled, Features, Frame),
        Frames = [Frame]
    ;   findall(Frame, ( child(Phrase, preposition, Word), modifier(adverb, Word, Frame) ), Frames)
    ).

number_of(Phrase, Features) :-
    phrase_cells(Phrase, Cells),
    (   forall(member(_-Slot, Cells), Slot == p) -> Features = [plural=true]
    ;   Features = []
    ).

% In "Präsident Barack Obama" the last name is the head, as in English.
named_head(Phrase, Parts0, Head, Parts) :-
    word_frame(Phrase, [type=thing], First), partition([Part]>>has(Part, role, name), Parts0, Names, Others),
    append(Earlier, [Head], [First|Names]),
    findall(Title, ( member(Name, Earlier), set(Name, [role=compound], Title) ), Titles),
    append(Titles, Others, Parts).

% Waiting holds the adverbs and phrases that belong to the next adjective or number.
parts([], _, Waiting) --> list(Waiting).
parts([Child|Children], Clause, Waiting0) -->
    { has(Child, role, Role) },
    (   { Role == adverb } -> { modifier(adverb, Child, Adverb), append(Waiting0, [Adverb], Waiting) }
    ;   { Role == attribute }
    ->  { thing(Clause, Child, [role=modifier], Frames), append(Waiting0, Frames, Waiting) }
    ;   { Role == adjective } -> { attribute(Child, Waiting0, Frame), Waiting = [] }, [Frame]
    ;   { Role == count }
    ->  { word_frame(Child, [type=thing, role=count, parts=Waiting0], Frame), Waiting = [] }, [Frame]
    ;   part(Role, Child, Clause), { Waiting = Waiting0 }
    ),
    parts(Children, Clause, Waiting).

list(Items, List, Rest) :- append(Items, Rest, List).

attribute(Adjective, Waiting, Frame) :-
    partition([Part]>>has(Part, word, nicht), Waiting, Negators, Others),
    (   has(Adjective, verb_form, participle)
    ->  Gap = object, Voice = [passive], maplist(agent, Others, Parts)
    ;   Gap = subject, Voice = [], Parts = Others
    ),
    ( Negators == [] -> Operators = Voice ; Operators = [not|Voice] ),
    value(Adjective, verb_form, bare, Form),
    word_frame(Adjective, [type=clause, role=adnominal, attributive=true, operators=Operators, gap=Gap,
                           verb_form=Form, ending=adnominal(Form)], Bare),
    add(Bare, parts, [frame{type:gap, role:Gap, id:0, parts:[]}|Parts], Frame).

agent(Part0, Part) :- ( has(Part0, preposition, von) -> set(Part0, [role=subject], Part) ; Part = Part0 ).

part(mark, _, _) --> [].
part(preposition, Word, _) --> { has(Word, word, Preposition) }, [preposition=Preposition].
part(conjunction, Word, _) --> { has(Word, word, Conjunction) }, [conjunction=Conjunction].
part(determiner, Word, _) -->
    (   { has(Word, cat, relative) } -> [frame{type:gap, role:genitive, id:0, parts:[]}]
    ;   { has(Word, word, Lemma), memberchk(Lemma-Article, [der-the, ein-a]) } -> [article=Article]
    ;   { has(Word, paradigm, possessive) }
    ->  { word_frame(Word, [type=thing, role=genitive, kind=pronoun, pos=pron, possessive=true], Frame) },
        [Frame]
    ;   { modifier(determiner, Word, Frame) }, [Frame]
    ).
part(Role, Child, Clause) -->
    { \+ memberchk(Role, [mark, preposition, conjunction, determiner]) },
    (   { built(Child, clause) } -> { call(Clause, Child, Frames) }
    ;   { built(Child, np) } -> { thing(Clause, Child, [role=Role], Plain),
                                  foldl(related, Plain, Frames, []) }
    ;   { word_frame(Child, [type=thing, role=Role], Frame), Frames = [Frame] }
    ),
    list(Frames).

% The later members of a list are all parts of the first. After a lone comma there is an apposition.
related(Frame0) -->
    (   { has(Frame0, role, modifier), has(Frame0, preposition) }
    ->  { adjunct_role(Frame0, Relation), set(Frame0, [relation=Relation], Frame) }, [Frame]
    ;   { has(Frame0, role, conjunct) }
    ->  { has(Frame0, parts, Parts), partition([Part]>>has(Part, role, conjunct), Parts, Later, Own),
          ( Later == [], has(Frame0, conjunction, ',') -> Role = apposition ; Role = conjunct ),
          set(Frame0, [role=Role, parts=Own], Frame) },
        [Frame], list(Later)
    ;   [Frame0]
    ).
