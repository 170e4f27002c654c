:- encoding(utf8).
:- module(english_deep_structure, [tree_frame/2]).
/** <module> The parse tree to a semantic frame

Each phrase is first made as it stands. A clause then gets its deep roles (see arguments.pl), and last, from
the top down, what it leaves unsaid: its tense and its subject.
*/
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames', [part/3]).
:- use_module(arguments).
:- use_module(words).

%!  tree_frame(+Tree, -Frame) is det.
tree_frame(Tree, frame{type:utterance, parts:Parts}) :-
    children(Tree, Children), foldl(utterance_part, Children, [], Reversed), reverse(Reversed, Made),
    maplist(completed(present, none), Made, Parts).

children(Node, Children) :- value(Node, children, [], Reversed), reverse(Reversed, Children).

% "He said" takes the clause before it.
utterance_part(Node, Earlier, Parts) :-
    frames(Node, none, Frames),
    (   has(Node, role, reporter), Frames = [Reporter0], has(Reporter0, type, clause), Earlier = [Said0|Before]
    ->  value(Said0, mood, statement, Mood), set(Said0, [role=quotation, ending=quotation(Mood)], Said),
        with_parts([Said], Reporter0, Reporter), Parts = [Reporter|Before]
    ;   reverse(Frames, Own), append(Own, Earlier, Parts)
    ).

%!  frames(+Node, +Head, -Frames) is det.
%   One frame, or the fragments of a clause that had no verb. Head is the frame of the word above, or `none`.
frames(Node, Head, Frames) :-
    has(Node, role, Role),
    (   has(Node, node, Own0)
    ->  carry([conjunction], Node, Own0, Own1), with_role(Role, Own1, Own),
        (   has(Own, type, clause) -> clause_frame(Node, Own, Head, Frame) ; thing_frame(Node, Own, Frame) ),
        Frames = [Frame]
    ;   child_frames(Node, none, Parts), maplist(with_role(fragment), Parts, Frames)
    ).

child_frames(Node, Head, Parts) :-
    children(Node, Children), foldl(child_frame(Head), Children, Parts, []).

child_frame(Head, Child, Frames, Rest) :- frames(Child, Head, Own), append(Own, Rest, Frames).

thing_frame(Node, Own, Frame) :-
    (   has(Node, children, [_|_])
    ->  child_frames(Node, Own, Raw), maplist(noun_part(Own), Raw, Parts), with_parts(Parts, Own, Frame)
    ;   Frame = Own
    ).

noun_part(Head, Part0, Part) :-
    has(Part0, role, Role),
    (   Role == oblique
    ->  (   has(Part0, preposition, of), has(Part0, type, thing) -> with_role(genitive, Part0, Part)
        ;   oblique_role(Head, Part0, Relation), set(Part0, [role=modifier, relation=Relation], Part)
        )
    ;   Role == conjunct, \+ has(Part0, conjunction)
    ->  (   has(Part0, parts, [First0|Later]), del_dict(conjunction, First0, Word, First), has(First, role, adverb)
        ->  set(Part0, [conjunction=Word, parts=[First|Later]], Part)
        ;   set(Part0, [conjunction=','], Part)
        )
    ;   Part = Part0
    ).

clause_frame(Node, Own0, Head, Frame) :-
    with_form(Node, Head, Own0, Own1), child_frames(Node, Own1, Parts0),
    with_opener(Node, Parts0, Parts, Own1, Own2),
    with_arguments(Parts, Head, Own2, Own3), with_ending(Own3, Frame).

% A verb that could have two forms has the one that its place calls for.
with_form(Node, Head, Own0, Own) :-
    (   has(Node, forms, [Likeliest|Others])
    ->  has(Own0, role, Role), children(Node, Children),
        (   Role == coordinate, \+ has_child(Children, subject), shared(Head, [Likeliest|Others], Own0, Shared)
        ->  Own = Shared
        ;   ( member(Form, [Likeliest|Others]), called_for(Role, Children, Head, Form) -> true ; Form = Likeliest ),
            in_form(Form, Own0, Own)
        )
    ;   Own = Own0
    ).

has_child(Children, Role) :- member(Child, Children), has(Child, role, Role), !.

called_for(Role, Children, Head, Form) :-
    (   ( has_child(Children, subject) ; has_child(Children, fronted) ; Role == reporter
        ; Role == relative, has_child(Children, opener) )
    ->  Form == finite
    ;   Role == main -> Form \== participle, Form \== finite
    ;   Role == coordinate -> Head \== none, has(Head, verb_form, Form)
    ;   Role == relative -> Form \== finite, Form \== bare
    ;   Form \== finite
    ).

in_form(Form, Own0, Own) :-
    (   Form == participle, has(Own0, operators, [])
    ->  unset(Own0, tense, Plain), set(Plain, [verb_form=participle, operators=[passive]], Own)
    ;   Form == finite -> set(Own0, [verb_form=finite], Own)
    ;   unset(Own0, tense, Plain), set(Plain, [verb_form=Form], Own)
    ).

% "will come and see", "was built and painted": the second verb has the first one's auxiliaries.
shared(Head, Forms, Own0, Own) :-
    Head \== none, has(Head, operators, Operators), has(Own0, operators, Inner),
    (   memberchk(participle, Forms), Inner == [], last(Operators, Last), memberchk(Last, [passive, perfect])
    ->  Kept = Operators
    ;   Forms == [ing], last(Operators, progressive)
    ->  append(Operators, Inner, Kept)
    ;   memberchk(bare, Forms), ( has(Head, verb_form, Form), Form \== finite ; Operators = [_|_] )
    ->  subtract(Operators, [passive, progressive, perfect], Outer), append(Outer, Inner, Kept)
    ),
    unset(Own0, tense, Plain), carry([verb_form, tense, mood], Head, Plain, Alike), set(Alike, [operators=Kept], Own).

% The conjunction before a clause stands on its first word, and is no node.
with_opener(Node, Parts0, Parts, Own0, Own) :-
    (   Parts0 = [First0|Later], has(First0, id, Id), has(Own0, id, Verb), Id < Verb, has(Own0, role, coordinate),
        children(Node, [Child|_]), joined_by(Child, Word)
    ->  unset(First0, conjunction, First), Parts1 = [First|Later], set(Own0, [conjunction=Word], Own1)
    ;   Parts1 = Parts0, Own1 = Own0
    ),
    (   select(Opener, Parts1, Parts), has(Opener, role, opener)
    ->  has(Opener, word, Opening), spanning(Opener, Own1, Own2),
        (   has(Own2, role, coordinate) -> Own = Own2 ; set(Own2, [conjunction=Opening], Own) )
    ;   Parts = Parts1, Own = Own1
    ).

joined_by(Node, Word) :-
    (   has(Node, conjunction, Word) -> true
    ;   children(Node, [First|_]), joined_by(First, Word)
    ).

with_ending(Clause0, Clause) :-
    has(Clause0, role, Role), has(Clause0, verb_form, Form), mood(Role, Clause0, Mood),
    ending(Role, Clause0, Form, Mood, Features), set(Clause0, [mood=Mood|Features], Clause).

mood(Role, Clause, Mood) :-
    (   has(Clause, mood, Own) -> Mood = Own
    ;   ( has(Clause, inverted), \+ has(Clause, conjunction, nor) ; has(Clause, tag) ) -> Mood = question
    ;   has(Clause, asks), memberchk(Role, [main, quotation, coordinate]) -> Mood = question
    ;   Role == quotation, has(Clause, conjunction, Word), memberchk(Word, [if, whether]) -> Mood = question
    ;   memberchk(Role, [main, quotation, coordinate]), \+ ( part(Clause, _, Part), has(Part, surface) ),
        ( has(Clause, verb_form, bare) ; has(Clause, inflection, Tag), memberchk(Tag, [vb, vbp]), Role == main ),
        ( has(Clause, pos, verb) ; has(Clause, copula) )
    ->  Mood = command
    ;   Mood = statement
    ).

ending(Role, Clause, Form, Mood, Features) :-
    (   memberchk(Role, [main, reporter]) -> Features = [role=main, ending=final(Mood, written)]
    ;   Role == fragment -> Features = [ending=final(Mood, written)]
    ;   Role == quotation -> Features = [ending=quotation(Mood)]
    ;   Role == relative -> Features = [role=adnominal, ending=adnominal(Form)]
    ;   Role == coordinate
    ->  value(Clause, conjunction, ',', Word), link_meaning(Word, Meaning),
        Features = [role=link, coordinate=true, conjunction=Word, ending=link(Meaning)]
    ;   Role == link
    ->  ( has(Clause, conjunction, Word) -> true ; Form == infinitive -> Word = to ; Word = while ),
        link_meaning(Word, Meaning), Features = [ending=link(Meaning)]
    ;   Role == conjunct -> value(Clause, conjunction, ',', Word), Features = [conjunction=Word, ending=nominal(Form)]
    ;   Features = [ending=nominal(Form)]
    ).

%!  completed(+Tense, +Subject, +Frame0, -Frame) is det.
%   Subject is the phrase that a clause with none of its own would share.
completed(Above, Shared, Frame0, Frame) :-
    has(Frame0, parts, Parts0),
    (   has(Frame0, type, clause)
    ->  value(Frame0, tense, Above, Tense), with_subject(Shared, Frame0, Frame1, Subject),
        maplist(completed_part(Tense, Subject, Frame1), Parts0, Parts), set(Frame1, [tense=Tense, parts=Parts], Frame)
    ;   Parts0 == [] -> Frame = Frame0
    ;   maplist(completed_modifier(Above, Frame0), Parts0, Parts), set(Frame0, [parts=Parts], Frame)
    ).

with_subject(Shared, Clause0, Clause, Subject) :-
    (   part(Clause0, _, Own), has(Own, surface) -> Subject = Own, Clause = Clause0
    ;   Shared \== none, \+ has(Clause0, mood, command)
    ->  Subject = Shared, set(Shared, [parts=[]], Bare), set(Clause0, [understood=Bare], Clause)
    ;   Subject = none, Clause = Clause0
    ).

completed_part(Tense, Subject, Clause, Part0, Part) :-
    (   has(Part0, surface) -> Shared = none
    ;   has(Part0, role, complement), part(Clause, object, Object) -> Shared = Object
    ;   Shared = Subject
    ),
    completed(Tense, Shared, Part0, Part).

completed_modifier(Tense, Noun, Part0, Part) :-
    (   has(Part0, attributive) -> with_subject_gap(Noun, Part0, Part1) ; Part1 = Part0 ),
    completed(Tense, none, Part1, Part).

with_subject_gap(Noun, Clause0, Clause) :-
    has(Clause0, gap, Role), gap_for(Noun, Role, Plain), set(Plain, [surface=subject], Gap),
    has(Clause0, parts, Own), maplist(conjunct_with_gap(Noun), Own, Parts), set(Clause0, [parts=[Gap|Parts]], Clause).

conjunct_with_gap(Noun, Part0, Part) :- ( has(Part0, attributive) -> with_subject_gap(Noun, Part0, Part) ; Part = Part0 ).
