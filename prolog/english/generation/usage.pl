:- encoding(utf8).
:- module(english_usage, [decided/3]).
/** <module> Letting English usage break ties

Where the rules allow several wordings they leave a choice open, with a cost for each. Choices are
settled from left to right: each wording is put among its neighbours and a trigram model adds its own
cost. One choice may govern several places, as a noun's number does its article and its verb.
*/
:- use_module('../../lexicon', [usage/2]).
:- use_module('../morphology', [indefinite_article/2]).

%!  decided(+Tokens, -Words, -Decisions) is det.
%   Decisions has usage(Choice, Chosen, Preferred) wherever usage overruled the cheapest wording.
decided(Tokens, Words, Decisions) :-
    findall(Choice-Costs, opened(Tokens, Choice, Costs), Choices),
    settled(Choices, Tokens, [], Words, Decisions).

opened(Tokens, Choice, Costs) :-
    member(Token, Tokens),
    (   Token = open(Choice, Costs)
    ;   Token = pick(_, [_-Inner|_]), opened(Inner, Choice, Costs)
    ).

settled([], Tokens, _, Words, []) :- rendered(Tokens, [], Words, []).
settled([Choice-Costs|Choices], Tokens0, Done, Words, Decisions) :-
    (   \+ memberchk(Choice, Done), window(Tokens0, Choice, Window)
    ->  sort(2, @=<, Costs, [Default-_|_]),
        maplist(wording(Window, Choice, Choices), Costs, Wordings),
        usage(Wordings, Usage),
        maplist(total, Costs, Usage, Totals),
        keysort(Totals, [_-Value|_]),
        (   Value == Default -> Decisions = More
        ;   pairs_keys(Costs, Values), pairs_keys_values(Pairs, Values, Wordings),
            memberchk(Value-Chosen, Pairs), memberchk(Default-Preferred, Pairs),
            Decisions = [usage(Choice, Chosen, Preferred)|More]
        ),
        fixed(Tokens0, Choice, Value, Tokens, [])
    ;   Tokens = Tokens0, Decisions = More
    ),
    settled(Choices, Tokens, [Choice|Done], Words, More).

total(Value-Own, Usage, Total-Value) :- Total is Own + Usage.

% From two tokens before the first place that Choice governs to two after the last.
window(Tokens, Choice, Window) :- window(Tokens, Choice, [], Window).

window([Token|Tokens], Choice, Before, Window) :-
    (   governed(Token, Choice)
    ->  reverse(Before, Left), through_last([Token|Tokens], Choice, Right), append(Left, Right, Window)
    ;   Token = open(_, _) -> window(Tokens, Choice, Before, Window)
    ;   Before = [Last|_] -> window(Tokens, Choice, [Token, Last], Window)
    ;   window(Tokens, Choice, [Token], Window)
    ).

through_last(Tokens, Choice, Window) :-
    (   through_next(Tokens, Choice, Window, More, Rest) -> through_last(Rest, Choice, More)
    ;   first_words(Tokens, 3, Window)
    ).

through_next([Token|Tokens], Choice, [Token|Window], More, Rest) :-
    (   governed(Token, Choice) -> Window = More, Rest = Tokens
    ;   through_next(Tokens, Choice, Window, More, Rest)
    ).

first_words([Token|Tokens], Count, Words) :-
    Count > 0, !,
    (   Token = open(_, _) -> first_words(Tokens, Count, Words)
    ;   Words = [Token|More], Left is Count - 1, first_words(Tokens, Left, More)
    ).
first_words(_, _, []).

governed(pick(Own, [_-Tokens|_]), Choice) :- ( Own == Choice -> true ; any_governed(Tokens, Choice) ).

any_governed([Token|Tokens], Choice) :- ( governed(Token, Choice) -> true ; any_governed(Tokens, Choice) ).

fixed([], _, _) --> [].
fixed([Token|Tokens], Choice, Value) -->
    (   { Token = pick(Choice, Options) }
    ->  { memberchk(Value-Inner, Options) }, fixed(Inner, Choice, Value)
    ;   { governed(Token, Choice), Token = pick(Other, Options0) }
    ->  { maplist(fixed_option(Choice, Value), Options0, Options) }, [pick(Other, Options)]
    ;   [Token]
    ),
    fixed(Tokens, Choice, Value).

fixed_option(Choice, Value, Own-Tokens0, Own-Tokens) :- fixed(Tokens0, Choice, Value, Tokens, []).

wording(Window, Choice, Later, Value-_, Wording) :-
    rendered(Window, [Choice-[Value-0]|Later], Words, []),
    spoken(Words, Wording).

% A choice that is still open takes its cheapest wording.
rendered([], _) --> [].
rendered([Token|Tokens], Open) -->
    (   { Token = pick(Choice, Options) }
    ->  { ( memberchk(Choice-Costs, Open) -> sort(2, @=<, Costs, [Value-_|_]) ; true ),
          memberchk(Value-Inner, Options) },
        rendered(Inner, Open)
    ;   { Token = open(_, _) } -> []
    ;   [Token]
    ),
    rendered(Tokens, Open).

% The model knows speech: lower case and no punctuation.
spoken([], []).
spoken([Word-_, glue-_, Short-At|Words], Spoken) :-
    atom(Word), atom(Short), sub_atom(Short, 0, 1, _, '\''), !,
    atom_concat(Word, Short, Contracted), spoken([Contracted-At|Words], Spoken).
spoken([Word-_|Words], Spoken) :-
    spoken(Words, Rest),
    (   Word == a, Rest = [Next|_] -> indefinite_article(Next, Article), Spoken = [Article|Rest]
    ;   (   \+ atom(Word)
        ;   memberchk(Word, [',', '.', ?, !, :, ;, open_quote, close_quote, possessive, new_sentence])
        )
    ->  Spoken = Rest
    ;   downcase_atom(Word, Lower), Spoken = [Lower|Rest]
    ).
