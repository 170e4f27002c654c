:- encoding(utf8).
:- module(english_orthography, [written/3]).
/** <module> Spaces, capitals, punctuation and a/an

Besides words there are marks: open_quote, close_quote, possessive, `glue` (no space here),
new_sentence (a capital follows), and verbatim(Text), which is never changed.
*/
:- use_module('../morphology', [indefinite_article/2]).

%!  written(+Words, -Text, -Alignment) is det.
%   Words and Alignment are lists of Word-Place.
written(Words0, Text, Alignment) :-
    punctuated(Words0, new_sentence, Words),
    spelled(Words, start, Pieces, Alignment),
    atomic_list_concat(Pieces, Atom),
    atom_string(Atom, Text).

% A comma is dropped next to other punctuation, and goes inside a closing quotation mark.
punctuated([], _, []).
punctuated([Word-Place|Words0], Previous, Words) :-
    (   Word == ',', ( opens(Previous) ; stop(Previous) ; Previous == ',' )
    ->  punctuated(Words0, Previous, Words)
    ;   Word == ',',
        ( Words0 == [] ; Words0 = [Next-_|_], ( stop(Next) ; Next == ')' ; Next == close_quote ) )
    ->  punctuated(Words0, Previous, Words)
    ;   Word == close_quote, Words0 = [Next-At|Rest], memberchk(Next, [',', '.'])
    ->  ( stop(Previous) -> Words = [Word-Place|More] ; Words = [Next-At, Word-Place|More] ),
        punctuated(Rest, Next, More)
    ;   Word == '.', ends_in_stop(Previous)
    ->  punctuated(Words0, Word, Words)
    ;   Word == new_sentence
    ->  Words = [Word-Place|More], punctuated(Words0, Previous, More)
    ;   Words = [Word-Place|More], punctuated(Words0, Word, More)
    ).

ends_in_stop(verbatim(Text)) :- ends_in_stop(Text).
ends_in_stop(Word) :- atom(Word), Word \== '.', sub_atom(Word, _, 1, 0, '.').

opens(Mark) :- memberchk(Mark, [new_sentence, open_quote, '(', '[']).
stop(Mark) :- memberchk(Mark, ['.', ?, !, :, ;, '...', '…']).

% The state says what precedes: start or capital(Space) before a capital, else space or joined.
spelled([], _, [], []).
spelled([Word-Place|Words], State, Pieces, Alignment) :-
    (   mark(Word, State, Piece, Next)
    ->  Pieces = [Piece|More], Alignment = Aligned
    ;   spelling(Word, Words, Plain),
        (   State = capital(Space), Word \= verbatim(_) -> capitalised(Plain, Spelled)
        ;   State = capital(Space) -> Spelled = Plain
        ;   Spelled = Plain, ( State == space -> Space = ' ' ; Space = '' )
        ),
        (   Words = [possessive-_|_] -> possessive(Spelled, Written) ; Written = Spelled ),
        Pieces = [Space, Written|More], Alignment = [Written-Place|Aligned], Next = space
    ),
    spelled(Words, Next, More, Aligned).

mark(new_sentence, State, '', Next) :-
    (   State == space -> Next = capital(' ') ; State = capital(_) -> Next = State ; Next = capital('') ).
mark(glue, State, '', Next) :- ( State = capital(_) -> Next = capital('') ; Next = joined ).
mark(possessive, State, '', State).
mark(close_quote, _, '"', space).
mark(open_quote, State, Piece, Next) :- opening('"', State, Piece, Next).
mark('(', State, Piece, Next) :- opening('(', State, Piece, Next).
mark('[', State, Piece, Next) :- opening('[', State, Piece, Next).
mark(Mark, _, Mark, space) :- atom(Mark), ( stop(Mark) ; memberchk(Mark, [',', ')', ']']) ), !.

opening(Mark, State, Piece, Next) :-
    (   memberchk(State, [space, capital(' ')]) -> atom_concat(' ', Mark, Piece) ; Piece = Mark ),
    (   State = capital(_) -> Next = capital('') ; Next = joined ).

spelling(verbatim(Text), _, Text) :- !.
spelling(a, Words, Article) :-
    member(Next-_, Words), \+ memberchk(Next, [open_quote, glue]), !,
    ( Next = verbatim(Text) -> true ; format(atom(Text), '~w', [Next]) ),
    indefinite_article(Text, Article).
spelling(Word, _, Word).

possessive(Word, Possessive) :-
    (   sub_atom(Word, _, 1, 0, s) -> atom_concat(Word, '\'', Possessive)
    ;   atom_concat(Word, '\'s', Possessive)
    ).

capitalised(Word, Capitalised) :-
    (   sub_atom(Word, 0, 1, After, First)
    ->  upcase_atom(First, Capital), sub_atom(Word, 1, After, 0, Rest),
        atom_concat(Capital, Rest, Capitalised)
    ;   Capitalised = Word
    ).
