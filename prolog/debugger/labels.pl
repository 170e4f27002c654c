:- encoding(utf8).
:- module(debugger_labels,
          [ written_as/4,               % +Words, +Terminals, +Node, -Text
            labelled/3                  % +Words, +Terminals, -Labelled
          ]).
/** <module> What a Korean terminal is called in a trace
*/
:- use_module('../meaning/features').
:- use_module('../meaning/senses').

%!  written_as(+Words, +Terminals, +Node, -Text:string) is det.
%   The words of Node's head as they were written or, where terminals share a word, its headword.
written_as(Words, Terminals, Node, Text) :-
    (   has(Node, id, Id), has(Node, at, First), has(Node, last, Last),
        \+ ( member(Other, Terminals), \+ has(Other, id, Id),
             has(Other, at, At), At =< Last, has(Other, last, End), End >= First )
    ->  findall(Form, ( member(word(Place, Form, _), Words), between(First, Last, Place) ), Forms),
        atomic_list_concat(Forms, ' ', Name)
    ;   has(Node, category, predicate), has(Node, word, Stem) -> atom_concat(Stem, 다, Name)
    ;   member(Feature, [word, type]), has(Node, Feature, Name) -> true
    ;   Name = (?)
    ),
    format(string(Text), '~w', [Name]).

%!  labelled(+Words, +Terminals, -Labelled) is det.
%   Gives each terminal the `label` and `summary` that wasp/trace.pl prints.
labelled(Words, Terminals, Labelled) :- maplist(with_label(Words, Terminals), Terminals, Labelled).

with_label(Words, Terminals, Terminal0, Terminal) :-
    written_as(Words, Terminals, Terminal0, Label),
    findall(Note, note(Terminal0, Note), Notes),
    atomic_list_concat(Notes, ', ', Summary),
    set(Terminal0, [label=Label, summary=Summary], Terminal).

% Each feature under the name of the condition that tests it.
note(Terminal, Note) :-
    member(Feature, [category, word, kind, class, marker, focus, operators, ending, comma]),
    (   Feature == class
    ->  has(Terminal, candidates, [candidate(_, Sense, _)|_]), sense_class(Sense, Value)
    ;   has(Terminal, Feature, Value), Value \== [], Value \== none
    ),
    (   Feature == category -> Note = Value
    ;   Value == true -> Note = Feature
    ;   Value = case(Slot) -> format(atom(Note), 'case ~w', [Slot])
    ;   format(atom(Note), '~w ~w', [Feature, Value])
    ).
