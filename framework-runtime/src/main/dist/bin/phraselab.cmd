@echo off
rem Starts Phraselab. JAVA_HOME chooses the JDK. JAVA_OPTS reaches the JVM and overrides our flags.
setlocal

for %%I in ("%~dp0..") do set "PHRASELAB_HOME=%%~fI"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

set "GC=-XX:+UseParallelGC -XX:NewRatio=8"
if defined JAVA_OPTS set JAVA_OPTS | findstr "+UseSerialGC +UseParallelGC +UseG1GC +UseZGC +UseShenandoahGC +UseEpsilonGC" >nul && set "GC="

"%JAVA%" %GC% -XX:+DisplayVMOutputToStderr -Xlog:disable -XX:MaxRAMPercentage=60 ^
  --add-exports=java.base/jdk.internal.module=ALL-UNNAMED ^
  -XX:InlineSmallCode=1000 -XX:FreqInlineSize=150 ^
  -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000 ^
  -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000 ^
  -Dguice_bytecode_gen_option=DISABLED -Dguice_include_stack_traces=OFF -Dfile.encoding=UTF-8 ^
  "-Dphraselab.home=%PHRASELAB_HOME%" %JAVA_OPTS% ^
  -cp "%PHRASELAB_HOME%\lib\*" org.phraselab.runtime.internal.app.cli.Main %*
exit /b %ERRORLEVEL%
