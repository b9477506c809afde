namespace MsaTools.Foundation.Runtime;

/// <summary>A tool for each worker of a parallel loop, made when that worker first needs it.</summary>
internal sealed class PerWorker<T>(Work work, Func<T> make) : IDisposable
    where T : class, IDisposable
{
    private readonly T?[] _tools = new T?[work.Threads];

    public IEnumerable<T> Made => _tools.OfType<T>();

    public T this[int worker] => _tools[worker] ??= make();

    public void Dispose() => Array.ForEach(_tools, tool => tool?.Dispose());
}
