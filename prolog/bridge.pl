:- encoding(utf8).
:- module(bridge,
          [ connect/1,                  % +Callback
            translate_json/4            % +Text, +Options, +Context, -Json
          ]).
/** <module> What Python calls

One call crosses the bridge per sentence. Its arguments are strings, so a user's text is only ever
data, and its result is one JSON text. The only call back is the carrier of ext/1, which
kemts/engine.py defines.
*/
:- use_module(debugger/diagnosis).
:- use_module(dprolog/ext).
:- use_module(kemts, [translate_sentence/5]).
:- use_module(korean/morphology, [morphology/3]).
:- use_module(user_rules).

%!  connect(+Callback:string) is det.
%   Send ext/1's requests to the foreign predicate of this name, and forget all earlier answers.
connect(Callback) :-
    set_prolog_gc_thread(false), set_prolog_flag(agc_margin, 20 000),
    atom_string(Name, Callback),
    use_carrier(carrier(Name)).

carrier(Callback, Request, Reply) :-
    (   call(Callback, Request, Reply)
    ->  true
    ;   throw(error(io_error(read, dictionary), _))
    ).

%!  translate_json(+Text:string, +Options:string, +Context:string, -Json:string) is det.
%   Options and Context are written terms. Json has `result` and the next `context`, or `error`,
%   or `refusal` for what the user can put right. The option rules(Files) names a user's rules, and
%   with ask(Question) the result is the `answer` to a question about the rules. With
%   service(Name) it comes from serve/3 in services/Name.pl, which is loaded when first asked for.
translate_json(Text, Options, Context, Json) :-
    (   catch(reply(Text, Options, Context, Reply), Error, error_reply(Error, Reply))
    ->  true
    ;   Reply = _{error: "the grammar failed"}
    ),
    with_output_to(string(Json), write_json(Reply)).

reply(Text, OptionsText, ContextText0, _{result: Result, context: ContextText}) :-
    term_string(Options, OptionsText),
    term_string(Context0, ContextText0),
    (   memberchk(rules(Files), Options) -> use_rule_files(Files) ; use_rule_files([]) ),
    (   memberchk(ask(Question), Options)
    ->  answer(Question, Text, Options, Answer), Result = _{answer: Answer}, Context = Context0
    ;   memberchk(service(Name), Options)
    ->  service_module(Name, Module), Module:serve(Text, Options, Result), Context = Context0
    ;   memberchk(verify(true), Options)
    ->  service_module(verify, Module), Module:verified_sentence(Text, Options, Context0, Context, Result)
    ;   translate_sentence(Text, Options, Context0, Context, Result)
    ),
    format(string(ContextText), "~k", [Context]).

% A Korean translation does not wait for the other languages' grammars to load.
:- dynamic loaded_service/2.

service_module(Name, Module) :-
    loaded_service(Name, Module), !.
service_module(Name, Module) :-
    module_property(bridge, file(Bridge)), file_directory_name(Bridge, Folder),
    absolute_file_name(services/Name, File, [relative_to(Folder), extensions([pl]), access(read)]),
    setup_call_cleanup(( current_prolog_flag(qcompile, Old), set_prolog_flag(qcompile, auto) ),
                       use_module(File, []),
                       set_prolog_flag(qcompile, Old)),
    source_file_property(File, module(Module)), !,
    assertz(loaded_service(Name, Module)).

answer(rule_names, _, _, Names) :-
    rule_names(Names).
answer(morphemes, Text, Options, Rows) :-
    morphology(Text, Options, Words),
    maplist(best_morphemes, Words, Rows).
answer(why_not(Rule), Text, Options, Answer) :-
    with_output_to(string(Answer), print_why_not(Rule, Text, Options)).

best_morphemes(word(_, _, [reading(_, Morphemes)|_]), Rows) :-
    findall([Text, Tag, Notes],     % as an atom, the word true would be JSON's
            ( member(morpheme(Form, Tag, _, Notes), Morphemes), atom_string(Form, Text) ),
            Rows).

error_reply(Error, _{refusal: Message}) :-
    (   rule_fault(Error, Message)
    ->  true
    ;   Error = error(wasp(no_such_rule(_, _)), _),
        message_text(Error, Message)
    ),
    !.
error_reply(Error, _{error: Message}) :-
    format(string(Message), "~W", [Error, [quoted(true), max_depth(8)]]).

% As json_write_dict/2 would, whose library takes longer to load than a sentence to translate.
write_json(Value) :-
    (   is_dict(Value)
    ->  dict_pairs(Value, _, Pairs),
        write('{'), write_separated(Pairs, write_member), write('}')
    ;   is_list(Value)
    ->  write('['), write_separated(Value, write_json), write(']')
    ;   ( integer(Value) ; float(Value) ; Value == true ; Value == false ; Value == null )
    ->  write(Value)
    ;   write_string(Value)
    ).

:- meta_predicate write_separated(+, 1).

write_separated([], _).
write_separated([Item|Items], Write) :-
    call(Write, Item),
    (   Items == []
    ->  true
    ;   write(','),
        write_separated(Items, Write)
    ).

write_member(Key-Value) :-
    write_string(Key), write(':'), write_json(Value).

% Control characters go as they are: Python reads this with strict=False.
write_string(Value) :-
    (   atom(Value) -> Text = Value ; string(Value) -> Text = Value ; format(string(Text), "~w", [Value]) ),
    put_char('"'),
    (   split_string(Text, "\\\"", "", [_]) -> write(Text)
    ;   atomic_list_concat(Parts, '\\', Text), write_escaped(Parts)
    ),
    put_char('"').

write_escaped([Part|Parts]) :-
    atomic_list_concat(Pieces, '"', Part),
    atomic_list_concat(Pieces, '\\"', Escaped),
    write(Escaped),
    (   Parts == []
    ->  true
    ;   write('\\\\'),
        write_escaped(Parts)
    ).
