using System.Collections;
using System.Management.Automation.Language;

namespace MsaTools.Commands;

/// <summary>Completes the names of the sample files.</summary>
internal sealed class SampleCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    ) =>
        Completions.Of(
            GetMsaSampleCommand
                .Samples.GetFiles("*", SearchOption.AllDirectories)
                .Select(file => file.Name)
                .Order(StringComparer.Ordinal),
            wordToComplete
        );
}
