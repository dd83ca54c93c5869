//! What clap says itself, in Chinese: the frame of the help, and mistakes in a call.

use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Arg, Command};

use crate::diagnostic::{Diagnostic, Message};

/// The command with Chinese headings, and Chinese help for the arguments that clap adds.
pub(super) fn translated(mut command: Command) -> Command {
    // `help`, `--help` and `--version` exist only once it is built.
    command.build();
    frame(command)
}

fn frame(command: Command) -> Command {
    let heading = *command.get_styles().get_usage();
    let usage = format!("{heading}用法:{heading:#} {{usage}}");
    let command = match command.get_name() {
        "help" => command.about("显示本帮助，或某个命令的帮助"),
        _ => command,
    };
    command
        .help_template(format!("{{about-with-newline}}\n{usage}\n\n{{all-args}}{{after-help}}"))
        .subcommand_help_heading("命令")
        .mut_args(argument)
        .mut_subcommands(frame)
}

fn argument(argument: Arg) -> Arg {
    let mut help = match argument.get_id().as_str() {
        "help" => "显示帮助".to_owned(),
        "version" => "显示版本".to_owned(),
        _ => argument.get_help().map(ToString::to_string).unwrap_or_default(),
    };
    let argument = match argument.get_index() {
        // Under a heading of our own, clap would sort these by name.
        Some(index) => argument.help_heading("参数").display_order(index),
        None => argument.help_heading("选项"),
    };
    if !argument.get_action().takes_values() {
        return argument.help(help);
    }
    let choices = argument.get_possible_values();
    let shown = choices.iter().filter(|choice| !choice.is_hide_set());
    let defaults = argument.get_default_values().iter().filter_map(|value| value.to_str());
    let lists: [(&str, Vec<&str>); 2] =
        [("默认", defaults.collect()), ("可选", shown.map(|choice| choice.get_name()).collect())];
    for (label, values) in lists.iter().filter(|(_, values)| !values.is_empty()) {
        help += &format!("（{label}：{}）", values.join("、"));
    }
    argument.help(help).hide_possible_values(true).hide_default_value(true)
}

/// One part of an error, with each of its values in backquotes.
fn quoted(error: &clap::Error, part: ContextKind) -> Option<String> {
    let values = match error.get(part)? {
        ContextValue::Strings(values) => values.clone(),
        value => vec![value.to_string()],
    };
    let values = values.iter().filter(|value| !value.is_empty());
    let quoted: Vec<String> = values.map(|value| format!("`{value}`")).collect();
    (!quoted.is_empty()).then(|| quoted.join("、"))
}

fn fault(error: &clap::Error) -> Option<String> {
    let part = |part: ContextKind| quoted(error, part);
    let argument = part(ContextKind::InvalidArg);
    Some(match error.kind() {
        ErrorKind::InvalidSubcommand => {
            format!("没有 {} 这个命令", part(ContextKind::InvalidSubcommand)?)
        }
        ErrorKind::MissingSubcommand => "缺少命令".to_owned(),
        ErrorKind::UnknownArgument => format!("无法识别参数 {}", argument?),
        ErrorKind::MissingRequiredArgument => format!("缺少参数 {}", argument?),
        ErrorKind::InvalidValue | ErrorKind::ValueValidation | ErrorKind::TooManyValues => {
            match part(ContextKind::InvalidValue) {
                Some(value) => format!("{} 不能取值 {value}", argument?),
                None => format!("{} 缺少值", argument?),
            }
        }
        ErrorKind::ArgumentConflict => match (argument?, part(ContextKind::PriorArg)?) {
            (argument, prior) if argument == prior => format!("{argument} 只能写一次"),
            (argument, prior) => format!("{argument} 不能与 {prior} 同时使用"),
        },
        ErrorKind::InvalidUtf8 => "参数中有无法识别的字符".to_owned(),
        _ => return None,
    })
}

/// A mistake in the call. In English, clap's own report is shown instead.
pub(super) fn diagnostic(error: &clap::Error) -> Diagnostic {
    let first = |parts: &[ContextKind]| parts.iter().find_map(|part| quoted(error, *part));
    let similar = first(&[
        ContextKind::SuggestedSubcommand,
        ContextKind::SuggestedArg,
        ContextKind::SuggestedValue,
    ]);
    let choices = first(&[ContextKind::ValidValue, ContextKind::ValidSubcommand]);
    let usage = error.get(ContextKind::Usage).map(ToString::to_string);
    let hints = [
        similar.map(|similar| format!("是否想写 {similar}？")),
        choices.map(|choices| format!("可选的有 {choices}")),
        usage.map(|usage| usage.replacen("Usage: ", "用法：", 1)),
        Some("加上 `--help` 可查看帮助".to_owned()),
    ];
    let message = |text: String| Message::new(text.clone(), text);
    let fault = fault(error).unwrap_or_else(|| "命令的写法有误".to_owned());
    hints
        .into_iter()
        .flatten()
        .map(message)
        .fold(Diagnostic::general(message(fault)), Diagnostic::hint)
}
