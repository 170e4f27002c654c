:- encoding(utf8).
:- module(english_words,
          [ tag//2, word//2, word//1, in//2, ahead//1, read_as//2, at_end//0, at_stop//0,
            in/2, tagged/2, reading/3, could_be/2, noun_tag/1, verb_tag/1, finite_tag/1, stop_mark/1,
            joined/3, word_node/5, sense_node/5, with_parts/3, with_role/3, spanning/3
          ]).
/** <module> Tagged words: the primitives of the phrase grammars, and the nodes that words become
*/
:- use_module('../../meaning/features').
:- use_module(lexicon).

:- meta_predicate ahead(//, ?, ?).

tag(Tag, Word) --> [Word], { has(Word, tag, Tag) }.
word(Low, Word) --> [Word], { has(Word, low, Low) }.
word(Low) --> [Word], { has(Word, low, Low) }.
in(Group, Word) --> [Word], { has(Word, facts, Facts), memberchk(Group, Facts) }.
ahead(Phrase, Words, Words) :- call(Phrase, Words, _), !.
at_end([], []).
at_stop(Words, Words) :- ( Words = [Word|_] -> has(Word, shape, mark), has(Word, tag, Tag), stop_tag(Tag) ; true ).

stop_tag(',').
stop_tag('.').
stop_tag(:).

%!  stop_mark(?Mark) is nondet.
%   No phrase or clause goes on past this mark.
stop_mark('.').
stop_mark(?).
stop_mark(!).
stop_mark(;).
stop_mark(:).

%!  read_as(+Tag, -Word)// is semidet.
%   The next word in its reading with this tag, whatever the tagger chose.
read_as(Tag, Word) --> [Word0], { reading(Word0, Tag, Word) }.

in(Word, Group) :- has(Word, facts, Facts), memberchk(Group, Facts).
tagged(Word, Tags) :- has(Word, tag, Tag), memberchk(Tag, Tags).
could_be(Word, Tag) :- has(Word, readings, Readings), memberchk(reading(_, Tag, _), Readings).

reading(Word0, Tag, Word) :-
    has(Word0, readings, Readings), memberchk(reading(_, Tag, Lemma), Readings),
    set(Word0, [tag=Tag, lemma=Lemma], Word).

noun_tag(nn).
noun_tag(nns).
noun_tag(nnp).

verb_tag(vb).
verb_tag(vbg).
verb_tag(vbn).
verb_tag(Tag) :- finite_tag(Tag).

finite_tag(vbz).
finite_tag(vbp).
finite_tag(vbd).
finite_tag(md).

%!  joined(+Words, +Features, -Word) is det.
%   One word that stands for several.
joined([First|Words], Features, Word) :-
    foldl(with_form, Words, First, Whole), set(Whole, Features, Word).

with_form(Next, Word0, Word) :-
    has(Word0, form, Form0), has(Word0, to, End), has(Next, form, Own), has(Next, from, From), has(Next, to, To),
    ( From =:= End -> atom_concat(Form0, Own, Form) ; atomic_list_concat([Form0, ' ', Own], Form) ),
    downcase_atom(Form, Low),
    set(Word0, [form=Form, low=Low, to=To], Word).

%!  word_node(+Word, +Type, +PartOfSpeech, +Features, -Node) is det.
%   The node of a frame for Word's lemma.
word_node(Word, Type, Part, Features, Node) :-
    token{form:Form, lemma:Lemma, id:Id, at:At, from:From, to:To} :< Word,
    Plain = frame{type:Type, form:Form, id:Id, at:At, from:From, to:To, focus:[], parts:[]},
    sense_node(Lemma, Part, Features, Plain, Node).

%!  sense_node(+Lemma, +PartOfSpeech, +Features, +Node0, -Node) is det.
sense_node(Written, Part, Features, Node0, Node) :-
    (   spelling(Written, Lemma), word_senses(Lemma, Part, Senses), Senses = [Sense|_]
    ->  true
    ;   Lemma = Written, guessed_class(Part, Lemma, Class),
        Sense = sense(Lemma, Part, [], Class, [guessed(Part)]), Senses = [Sense]
    ),
    set(Node0, [word=Lemma, pos=Part, sense=Sense, senses=Senses|Features], Node).

% The lexicon may have a word in its American spelling, or without its hyphen or its dots.
spelling(Word, Word).
spelling(Word, Other) :-
    member(Written-Listed, [(-)-' ', (-)-'', '.'-'']), sub_atom(Word, _, _, _, Written),
    atomic_list_concat(Pieces, Written, Word), atomic_list_concat(Pieces, Listed, Other).
spelling(Word, Other) :-
    member(British-American, [ our-or, ise-ize, isation-ization, tre-ter, yse-yze, ence-ense, mme-m,
                               ller-ler, ourite-orite, ourable-orable, ourful-orful, ourhood-orhood ]),
    atom_concat(Stem, British, Word), atom_length(Stem, Length), Length > 1, atom_concat(Stem, American, Other).

guessed_class(Part, Lemma, Class) :-
    (   Part == name, atomic_list_concat([First|_], ' ', Lemma),
        ( name_class(Lemma, Known) ; name_class(First, given_name), Known = full_name )
    ->  Class = Known
    ;   memberchk(Part-Known, [verb-action, adj-quality, det-quality, adv-manner, num-number, intj-exclamation])
    ->  Class = Known
    ;   Class = anything
    ).

with_role(Role, Node0, Node) :- set(Node0, [role=Role], Node).

%!  with_parts(+Parts, +Node0, -Node) is det.
%   Adds Parts, keeping the order of the text.
with_parts([], Node, Node) :- !.
with_parts(New, Node0, Node) :-
    has(Node0, parts, Old), append(Old, New, Unsorted), sort(id, @=<, Unsorted, Parts),
    set(Node0, [parts=Parts], Node).

%!  spanning(+Word, +Node0, -Node) is det.
%   Word is a feature of the node, such as its article. `start` is where the first such word begins.
spanning(Word, Node0, Node) :-
    has(Word, from, From), value(Node0, start, From, Old), Start is min(From, Old),
    set(Node0, [start=Start], Node).
