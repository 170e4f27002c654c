:- encoding(utf8).
:- module(explanation, [explanation/4, unparsed_explanation/2]).
/** <module> Each phase's result as data for JSON
*/
:- use_module(debugger/labels, [written_as/4]).
:- use_module(meaning/features).
:- use_module(meaning/frames).
:- use_module(meaning/senses).
:- use_module(wasp/trace, [step_report/3]).

%!  explanation(+Analysis, +Alignment, +Decisions, -Explanation) is det.
explanation(Analysis, Alignment, Decisions,
            _{words:Words, tree:TreeData, frame:FrameData, rules:Rules, trace:Trace, choices:Choices,
              alignment:Aligned, usage:Usage}) :-
    has(Analysis, tree, Tree), has(Analysis, frame, Frame), has(Analysis, steps, Steps),
    has(Analysis, words, Analysed), findall(Place-Head, dependency(Tree, Place, Head), Heads),
    maplist(word_data(Heads), Analysed, Words),
    tree_data(Tree, TreeData), frame_data(Frame, FrameData),
    findall(Name, member(step(_:Name, _), Steps), Rules),
    has(Analysis, terminals, Terminals), maplist(step_data(written_as(Analysed, Terminals)), Steps, Trace),
    findall(At-Choice, ( subframe(Frame, Part), choice(Part, Choice), has(Part, at, At) ), Unordered),
    keysort(Unordered, Ordered), pairs_values(Ordered, Choices),
    findall(_{english:Text, word:Place}, ( member(Word-Place, Alignment), text(Word, Text) ), Aligned),
    findall(_{kind:Kind, chosen:Chosen, instead_of:Preferred},
            ( member(usage(Choice, Words1, Words2), Decisions), functor(Choice, Kind, _),
              atomic_list_concat(Words1, ' ', Chosen), atomic_list_concat(Words2, ' ', Preferred) ),
            Usage).

unparsed_explanation(Analysed,
                     _{words:Words, tree:null, frame:null, rules:[], trace:[], choices:[], alignment:[],
                       usage:[]}) :-
    maplist(word_data([]), Analysed, Words).

text(Term, Text) :- format(string(Text), '~w', [Term]).

% `taken` becomes the places of the words that the step attached.
step_data(Label, Step, Data) :-
    step_report(Label, Step, Report), has(Report, taken, Cells),
    findall(Place,
            ( member(Cell, Cells), has(Cell, at, First), has(Cell, last, Last), between(First, Last, Place) ),
            Places),
    set(Report, [taken=Places], Data).

word_data(Heads, word(Place, Form, Morphemes), _{form:Text, morphemes:Pairs, head:Head}) :-
    text(Form, Text),
    findall([Spelling, Tag], ( member(morpheme(Own, Tag, _, _), Morphemes), text(Own, Spelling) ), Pairs),
    (   memberchk(Place-Found, Heads) -> Head = Found ; Head = 0 ).

% A word depends on the word that its last terminal does. Within a terminal each word depends on the
% next, except that auxiliaries depend on their verb.
dependency(Tree, Place, Head) :-
    findall(Id-Dependency,
            ( has(Tree, children, Children), member(Child, Children), arc(Child, 0, Id, Dependency) ), Arcs),
    sort(1, @>=, Arcs, Backward), member(_-(Place-Head), Backward), Place \== Head.

arc(Node, Above, Id, Place-Head) :-
    has(Node, at, Own), has(Node, last, Last),
    (   has(Node, id, Id), between(Own, Last, Place),
        (   has(Node, ending, Ending), Ending \= nominal(_), \+ has(Node, noun_ending),
            \+ has(Node, voiceless)
        ->  ( Place == Own -> Head = Above ; Place == Last -> Head = Own ; Head is Place + 1 )
        ;   ( Place == Last -> Head = Above ; Head is Place + 1 )
        )
    ;   value(Node, children, [], Children), member(Child, Children),
        ( causative_argument(Child, Node) -> Governor = Last ; Governor = Own ),
        arc(Child, Governor, Id, Place-Head)
    ).

% In 그가 방을 밝게 했다 the subject and the object are those of 했다.
causative_argument(Child, Node) :-
    holds(Node, operators, causative), has(Child, role, Role),
    ( Role == object -> has(Node, senses, [Sense|_]), \+ transitive(Sense) ; Role == topic ).

tree_data(Node, Data) :-
    value(Node, children, [], Children), maplist(tree_data, Children, Branches),
    ( has(Node, type, Type) -> true ; has(Node, category, Type) ),
    described([role, word, at, last, marker, focus, operators, ending], Node, _{type:Type, children:Branches},
              Data).

frame_data(Frame, Data) :-
    parts(Frame, Parts), maplist(frame_data, Parts, Inner),
    described([type, role, at, slot, kind, tense, mood, operators, ending, gap, focus, plural, count, date,
               given],
              Frame, _{parts:Inner}, Data0),
    (   sense(Frame, Sense)
    ->  sense_headword(Sense, Headword), sense_class(Sense, Class), text(Headword, Word),
        citation(Sense, Citation), set(Data0, [word=Word, citation=Citation, class=Class], Data1)
    ;   Data1 = Data0
    ),
    (   has(Frame, understood, Referent), has(Referent, word, Subject)
    ->  text(Subject, Text), set(Data1, [understood=Text], Data)
    ;   Data = Data1
    ).

described([], _, Data, Data).
described([Feature|Features], Node, Data0, Data) :-
    (   has(Node, Feature, Value), Value \== [], Value \== none
    ->  json_value(Feature, Value, Json), put_dict(Feature, Data0, Json, Data1)
    ;   Data1 = Data0
    ),
    described(Features, Node, Data1, Data).

json_value(Feature, Value, Json) :-
    (   is_list(Value) -> maplist(json_value(Feature), Value, Json)
    ;   Feature \== word, ( number(Value) ; Value == true ) -> Json = Value
    ;   Value = vague(Sense) -> sense_key(Sense, Key), text(Key, Json)
    ;   text(Value, Json)
    ).

choice(Frame,
       _{word:At, headword:Headword, citation:Citation, role:Role, chosen:Chosen, reason:Reason,
         senses:Senses}) :-
    \+ has(Frame, type, gap), \+ has(Frame, kind, date), sense(Frame, Sense), has(Frame, at, At),
    sense_headword(Sense, Own), text(Own, Headword), sense_data(Sense, Chosen), citation(Sense, Citation),
    value(Frame, role, none, Role),
    ( sense_feature(Sense, guessed(How)) -> Why = guessed(How) ; has(Frame, reason, Why) ), text(Why, Reason),
    has(Frame, senses, All), maplist(sense_data, All, Senses).

% The headword as it is written, with its spaces.
citation(Sense, Citation) :-
    sense_headword(Sense, Headword),
    (   sense_feature(Sense, words(Words)), sense_key(Sense, Key), atom_concat(Key, Ending, Headword)
    ->  atomic_list_concat(Words, ' ', Spaced), string_concat(Spaced, Ending, Citation)
    ;   text(Headword, Citation)
    ).

sense_data(Sense, _{citation:Citation, part_of_speech:Part, english:English, class:Class}) :-
    citation(Sense, Citation),
    sense_part(Sense, Part), sense_class(Sense, Class), sense_template(Sense, Template),
    maplist(item_text, Template, Items), atomic_list_concat(Items, ' ', Atom), text(Atom, English).

item_text(slot(Marker, Preposition, Fillers), Text) :- !,
    (   Fillers == [] -> atom_concat($, Marker, Slot)
    ;   atomic_list_concat(Fillers, /, Allowed), atomic_list_concat([$, Marker, :, Allowed], Slot)
    ),
    (   Preposition == [] -> Text = Slot
    ;   atomic_list_concat(Preposition, ' ', Words), format(atom(Text), '[~w ~w]', [Words, Slot])
    ).
item_text(noun(Words), Text) :- !, atomic_list_concat(Words, ' ', Noun), format(atom(Text), '{~w}', [Noun]).
item_text(Word, Word).
