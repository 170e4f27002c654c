:- encoding(utf8).
:- module(morpheme_stream,
          [ morpheme_stream/2,          % +Words, -Stream
            key/2, tag/2, form/2, place/2, note/2, span/2,
            noun_tag/1, postposition_tag/1, ending_tag/1, punctuation_tag/1,
            peek//1, same_word/2, foreign_text/2, joined//3
          ]).
/** <module> A sentence as one stream of morphemes

An item is m(Key, Tag, Form, Place, Notes); Place is its word's position. Brackets and quotation
marks leave the stream, so that a postposition meets its noun and a quotative its verb. A bracket
becomes the note bracket(Open, Stream) on the morpheme before it, and each morpheme inside quotation
marks gets the note span(Quotations), innermost first.
*/

key(m(Key, _, _, _, _), Key).
tag(m(_, Tag, _, _, _), Tag).
form(m(_, _, Form, _, _), Form).
place(m(_, _, _, Place, _), Place).
note(m(_, _, _, _, Notes), Note) :- memberchk(Note, Notes).
span(Morpheme, Span) :- ( note(Morpheme, span(Found)) -> Span = Found ; Span = [] ).
same_word(m(_, _, _, Place, _), m(_, _, _, Place, _)).

noun_tag('NNG'). noun_tag('NNP'). noun_tag('NNB'). noun_tag('NP'). noun_tag('NR'). noun_tag('XR').
noun_tag('XSN'). noun_tag('XPN').
postposition_tag(Tag) :- sub_atom(Tag, 0, 1, _, 'J').
ending_tag(Tag) :- sub_atom(Tag, 0, 1, _, 'E').
punctuation_tag(Tag) :- memberchk(Tag, ['SF', 'SP', 'SS', 'SE', 'SO']).

peek(Morpheme, Stream, Stream) :- Stream = [Morpheme|_].

%!  joined(:TagTest, -Key, -Morphemes)// is nondet.
%   Up to five morphemes whose tags pass TagTest, and their keys run together. Longest first.
:- meta_predicate joined(1, -, -, ?, ?).
joined(Test, Key, Morphemes) --> joined(5, Test, '', Key, Morphemes).

joined(Room, Test, Start, Key, [Morpheme|Morphemes]) -->
    [Morpheme],
    { Room > 0, Morpheme = m(Next, Tag, _, _, _), call(Test, Tag),
      atom_concat(Start, Next, Longer), Left is Room - 1 },
    (   { \+ note(Morpheme, bracket(_, _)) }, joined(Left, Test, Longer, Key, Morphemes)
    ;   { Key = Longer, Morphemes = [] }
    ).

%!  foreign_text(+Stream, -Text) is semidet.
%   Stream has no Korean in it, and was written as Text.
foreign_text([First|Others], Text) :-
    forall(member(m(_, Tag, _, _, Notes), [First|Others]),
           ( sub_atom(Tag, 0, 1, _, 'S'), Tag \== 'SH', \+ memberchk(bracket(_, _), Notes) )),
    form(First, Start), foldl(written_after, Others, First-Start, _-Text).

written_after(Item, Previous-Start, Item-Text) :-
    form(Item, Form),
    (   same_word(Previous, Item) -> atom_concat(Start, Form, Text)
    ;   atomic_list_concat([Start, Form], ' ', Text)
    ).

%!  morpheme_stream(+Words, -Stream) is det.
%   Words is a list of word(Place, Form, Morphemes), with one reading each.
morpheme_stream(Words, Stream) :-
    foldl(word_items, Words, Items0, []),
    undoubled(Items0, Items),
    enclosed(Items, Stream).

% A spreadsheet doubles the quotation marks in a cell, and puts single ones round it.
undoubled(Items0, Items) :-
    (   nextto(First, Second, Items0), form(First, '"'), form(Second, '"'), same_word(First, Second)
    ->  single_marks(Items0, Items)
    ;   Items = Items0
    ).

single_marks([], []).
single_marks([Item|Items0], Items) :-
    (   \+ form(Item, '"') -> Items = [Item|More], Rest = Items0
    ;   Items0 = [Second|Rest], form(Second, '"') -> Items = [Item|More]
    ;   Items = More, Rest = Items0
    ),
    single_marks(Rest, More).

word_items(word(Place, _, Morphemes), Items, Rest) :- foldl(item(Place), Morphemes, Items, Rest).

item(Place, morpheme(Form, Tag, Key, Notes), [m(Key, Tag, Form, Place, Notes)|Rest], Rest).

enclosed(Items, Stream) :- unquoted(Items, Bare), with_copulas(Bare, Stream).

% 라고 after a noun quotes a clause whose copula is silent.
with_copulas([Noun, m(Key, Tag, Form, Place, Notes)|Items0],
             [Noun, m(이, 'VCP', '', Place, Notes), m(Key, 'EC', Form, Place, Notes)|Items]) :-
    memberchk(Key, [라고, 라며]), postposition_tag(Tag), tag(Noun, Own), noun_tag(Own), !,
    with_copulas(Items0, Items).
with_copulas([Item|Items0], [Item|Items]) :- !, with_copulas(Items0, Items).
with_copulas([], []).

unquoted(Items0, Stream) :-
    label(Items0, Items),
    without_brackets(Items, Unbracketed),
    (   unopened(Unbracketed, Inside0, After)
    ->  before_quotative(Inside0, After, Inside), without_quotes(Inside, [0-closing], Quoted),
        without_quotes(After, [], Rest), append(Quoted, Rest, Stream)
    ;   without_quotes(Unbracketed, [], Stream)
    ).

% A quotation may have begun in an earlier sentence, or go on into the next.
unopened(Items, Inside, After) :-
    append(Inside, [Mark|After], Items), form(Mark, Form), quotation_marks(double, Opening, Closing),
    ( memberchk(Form, Opening) ; memberchk(Form, Closing) ), !,
    memberchk(Form, Closing), last(Inside, Last),
    ( same_word(Last, Mark) ; After == [] ),
    \+ ( After = [Next|_], same_word(Mark, Next), \+ attaches(Next), member(Later, After),
         form(Later, Form) ).

attaches(Morpheme) :- tag(Morpheme, Tag), ( postposition_tag(Tag) ; ending_tag(Tag) ; Tag == 'VCP' ), !.

% A label such as (a) or [3] at the start is one symbol.
label([Mark|Items0], [m(Text, 'SS', Text, Place, [])|Items]) :-
    form(Mark, Open), bracket(Open, Close), up_to(Open, Close, Items0, Inside, Items),
    foreign_text(Inside, Label), !, place(Mark, Place), atomic_list_concat([Open, Label, Close], Text).
label(Items, Items).

without_brackets([], []).
without_brackets([Host, Dash|Items0], Stream) :-
    dash(Host, Dash), append(Inside, [End|Items], Items0), last(Inside, Last), dash(Last, End), Items \== [],
    Inside = [_, _|_], !, enclosed(Inside, Note), with_note(bracket('(', Note), Host, Noted),
    without_brackets([Noted|Items], Stream).
without_brackets([Quote, Mark|Items0], [Quote|Stream]) :-             % “(그)는: words that an editor supplied
    form(Quote, Form), memberchk(Form, ['“', '‘']), form(Mark, Open), bracket(Open, Close),
    up_to(Open, Close, Items0, Inside, Items), !, append(Inside, Items, Plain),
    without_brackets(Plain, Stream).
without_brackets([Host, Mark|Items0], Stream) :-
    \+ ( tag(Host, Tag), memberchk(Tag, ['SF', 'SP']) ),
    form(Mark, Open), bracket(Open, Close),
    up_to(Open, Close, Items0, Inside, Items), Inside \== [],
    !,
    (   alternative_postposition(Host, Inside)
    ->  Noted = Host
    ;   enclosed(Inside, Note), with_note(bracket(Open, Note), Host, Noted)
    ),
    without_brackets([Noted|Items], Stream).
without_brackets([Item|Items], [Item|Stream]) :- without_brackets(Items, Stream).

dash(Before, Dash) :-
    form(Dash, Form), memberchk(Form, [-, '–', '—']), \+ same_word(Before, Dash), \+ tag(Before, 'SN').

% Interface strings write 을(를) after a word that they cannot see.
alternative_postposition(Host, Inside) :-
    maplist(form, [Host|Inside], Forms),
    atomic_list_concat(Forms, Both),
    memberchk(Both, [을를, 를을, 이가, 가이, 은는, 는은, 과와, 와과]).
alternative_postposition(_, [Only]) :- form(Only, 으).

bracket('(', ')'). bracket('[', ']'). bracket('（', '）').

up_to(Open, Close, Items, Inside, Rest) :- up_to(Items, Open, Close, 0, Inside, Rest).

up_to([Item|Items], Open, Close, Depth, Inside, Rest) :-
    form(Item, Form),
    (   Form == Close, Depth =:= 0
    ->  Inside = [], Rest = Items
    ;   (   Form == Close -> Next is Depth - 1 ; Form == Open -> Next is Depth + 1 ; Next = Depth ),
        Inside = [Item|More],
        up_to(Items, Open, Close, Next, More, Rest)
    ).

without_quotes([], _, []).
without_quotes([Mark|Items0], Span, Stream) :-
    form(Mark, Open), opens_quotation(Open, Kind),
    append(Inside, [End|Items1], Items0), form(End, Close), closes_quotation(Close, Kind),
    Inside \== [],
    !,
    place(Mark, Place),
    before_quotative(Inside, Items1, Reported),
    without_quotes(Reported, [Place-Kind|Span], Quoted0),
    pass_bracket(End, Quoted0, Quoted),
    append(Quoted, Rest, Stream),
    without_quotes(Items1, Span, Rest).
without_quotes([Mark|Inside], [], Stream) :-
    form(Mark, Open), opens_quotation(Open, double), Inside = [Next|_], same_word(Mark, Next),
    \+ attaches(Next), !, place(Mark, Place), without_quotes(Inside, [Place-opening], Stream).
without_quotes([Item|Items], Span, [Marked|Stream]) :-
    (   Span == [] -> Marked = Item ; with_note(span(Span), Item, Marked) ),
    without_quotes(Items, Span, Stream).

% In “간다.”고 the full stop must not part the ending from its quotative.
before_quotative(Inside, After, Reported) :-
    (   After = [Next|_], key(Next, Key),
        (   memberchk(Key, [고, 라고, 이, 며, 라며, 는, 라는, 하고]) -> true
        ;   Key == 하, After = [_, Link|_], key(Link, 고)
        ),
        append(Front, [Ending, Stop], Inside), tag(Stop, Tag), memberchk(Tag, ['SF', 'SP'])
    ->  form(Stop, Mark), with_note(stop(Mark), Ending, Noted), append(Front, [Noted], Reported)
    ;   Reported = Inside
    ).

% A bracket after a closing mark belongs to the quoted word.
pass_bracket(End, Quoted0, Quoted) :-
    (   note(End, bracket(Open, Note)), append(Front, [Last0], Quoted0)
    ->  with_note(bracket(Open, Note), Last0, Last), append(Front, [Last], Quoted)
    ;   Quoted = Quoted0
    ).

opens_quotation(Mark, Kind) :- quotation_marks(Kind, Opening, _), memberchk(Mark, Opening), !.
closes_quotation(Mark, Kind) :- quotation_marks(Kind, _, Closing), memberchk(Mark, Closing).

quotation_marks(double, ['"', '“'], ['"', '”']).
quotation_marks(single, ['\'', '‘', '`'], ['\'', '’']).
quotation_marks(title, ['「', '『', '《', '〈'], ['」', '』', '》', '〉']).

with_note(Note, m(Key, Tag, Form, Place, Notes), m(Key, Tag, Form, Place, [Note|Notes])).
