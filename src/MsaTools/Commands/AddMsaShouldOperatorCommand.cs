using MsaTools.Binding;

namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.Add, "MsaShouldOperator")]
[OutputType(typeof(void))]
public sealed class AddMsaShouldOperatorCommand : MsaCmdlet
{
    private protected override void End()
    {
        if (InvokeCommand.GetCommand("Add-ShouldOperator", CommandTypes.Function) is null)
        {
            throw new MsaException(
                MsaError.InvalidInput,
                "The assertions need Pester 5 or later, which Install-PSResource Pester installs."
            );
        }

        // Pester takes its assertions as script blocks.
        InvokeCommand.InvokeScript("& $args[0]", Paths.InModule("ShouldOperators.ps1"));
    }
}
