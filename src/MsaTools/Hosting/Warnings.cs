using System.Reflection;

namespace MsaTools.Commands;

/// <summary>Writes warnings with their ids.</summary>
internal static class Warnings
{
    /// <remarks>
    /// A warning's record has room for an id, but only an internal method of PowerShell takes a record. In a host that
    /// lacks it, the id follows the words.
    /// </remarks>
    public static void Write(Cmdlet cmdlet, MsaWarning id, string message)
    {
        var runtime = cmdlet.CommandRuntime;
        var withRecord = runtime
            .GetType()
            .GetMethod(
                nameof(runtime.WriteWarning),
                BindingFlags.Instance | BindingFlags.NonPublic,
                [typeof(WarningRecord), typeof(bool)]
            );
        if (withRecord is null)
        {
            cmdlet.WriteWarning($"{message} [{id}]");
            return;
        }
        // -WarningAction Stop throws, and under Wine an exception that passes through Invoke leaves the runtime stuck.
        withRecord.CreateDelegate<Action<WarningRecord, bool>>(runtime)(new WarningRecord($"{id}", message), false);
    }
}
